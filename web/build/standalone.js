/**
 * Folds a built site into one HTML file with an empty slot for a scenario. The page and `firebreak page` both
 * fill that slot and change nothing else. sharing/carried.js reads the parts.
 */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { examples } from "../graphs/index.js";

/** @param {string} code */
const hashOf = (code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`;

/** @type {(name: string, text: string) => string} */
const part = (name, text) => `<script type="text/plain" id="carried:${name}">${text}</script>\n`;

/** @type {(text: string, old: string | RegExp, replacement: string) => string} */
function swap(text, old, replacement) {
  const swapped = text.replace(old, () => replacement);
  if (swapped === text) throw new Error(`index.html no longer has ${old}.`);
  return swapped;
}

/** @param {string} site The built site's folder. */
export function standalone(site) {
  /** @param {string} path */
  const read = (path) => readFileSync(join(site, path));
  // These would end the script early, or hide its end. They occur only in literals, where the escape means the same.
  const script = String(read("app.js")).replace(/<(?=!--|\/?script)/gi, "\\x3c");
  const style = String(read("style.css"));
  const notices = String(read("NOTICES.txt")).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const parts = [
    `<pre hidden id="carried:NOTICES.txt">${notices}</pre>\n`,
    ...["firebreak.wasm", ...examples.map(({ file }) => `graphs/${file}`)].map((path) =>
      part(path, deflateSync(read(path)).toString("base64url")),
    ),
    part("scenario", ""),
  ];

  let page = String(read("index.html"));
  page = swap(page, "script-src 'self'", `script-src ${hashOf(script)}`);
  page = swap(page, "style-src 'self'", `style-src ${hashOf(style)}`);
  page = swap(page, "connect-src 'self'; ", "");
  page = swap(page, / *<script src="app.js".*\s*?\n/, "");
  page = swap(page, /<link rel="stylesheet".*/, `<style>${style}</style>`);
  return swap(page, "</body>", `${parts.join("")}<script>${script}</script></body>`);
}
