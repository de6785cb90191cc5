import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const goRoot = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();

/**
 * Turns `import source from "./name.js?worker"` into that file's bundle as a string.
 * A classic worker started from a Blob is the only kind that also runs from file://.
 * @type {import("esbuild").Plugin}
 */
const inlineWorkers = {
  name: "inline-workers",
  setup(plugin) {
    plugin.onResolve({ filter: /\?worker$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\?worker$/, "")),
      suffix: "?worker",
    }));
    plugin.onLoad({ filter: /\.js$/ }, async ({ path, suffix }) =>
      suffix === "?worker" ? { contents: await bundle(path, "iife"), loader: "text" } : undefined,
    );
  },
};

/**
 * Bundles a script or a style sheet with all that it imports.
 * @param {string} entry
 * @param {"iife" | "esm"} [format]
 */
export async function bundle(entry, format) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    format,
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    // It must come from the toolchain that compiled the engine.
    alias: { "go-wasm-exec": join(goRoot, "lib/wasm/wasm_exec.js") },
    plugins: [inlineWorkers],
  });
  return outputFiles[0].text;
}
