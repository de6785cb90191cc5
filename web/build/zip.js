// Zips a built site: node web/build/zip.js FOLDER ZIP
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";

const [site, zip] = process.argv.slice(2);
const paths = readdirSync(site, { recursive: true, encoding: "utf8" })
  .filter((path) => statSync(join(site, path)).isFile())
  .sort();
const files = Object.fromEntries(paths.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(site, path))]));
// One fixed date, the first that the format has, makes the same site give the same zip.
writeFileSync(zip, zipSync(files, { mtime: new Date(1980, 0, 2) }));
console.log(`Wrote ${zip}, with ${paths.length} files.`);
