// Writes the static site: node web/build/site.js [folder]
import { execFileSync } from "node:child_process";
import { cp, mkdir, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.js";

const web = fileURLToPath(new URL("..", import.meta.url));
const out = resolve(process.argv[2] ?? join(web, "../dist"));

await mkdir(out, { recursive: true });
execFileSync("go", ["build", "-trimpath", "-ldflags=-s -w", "-o", join(out, "firebreak.wasm"), "./wasm"], {
  cwd: join(web, ".."),
  env: { ...process.env, GOOS: "js", GOARCH: "wasm" },
  stdio: "inherit",
});
await writeFile(join(out, "firebreak.js"), await bundle(join(web, "engine/firebreak.js"), "esm"));
await writeFile(join(out, "app.js"), await bundle(join(web, "app.js"), "iife"));
await writeFile(join(out, "style.css"), await bundle(join(web, "style.css")));
await cp(join(web, "index.html"), join(out, "index.html"));
await cp(join(web, "graphs"), join(out, "graphs"), { recursive: true, filter: (path) => !path.endsWith(".js") });
