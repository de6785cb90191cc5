import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs the go command for the engine's target, and returns what it prints.
 * @param {string[]} args
 */
export const goForWasm = (...args) =>
  execFileSync("go", args, {
    cwd: root,
    env: { ...process.env, GOOS: "js", GOARCH: "wasm" },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();

export const [goRoot, goVersion] = goForWasm("env", "GOROOT", "GOVERSION").split(/\r?\n/);
