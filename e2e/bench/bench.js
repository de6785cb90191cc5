// Prints a table of time, memory and quality, in Chromium and natively. docs/performance.md lists the options.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "d3-array";
import { folderCases, generatedCases } from "./cases.js";
import { runBeside, runChromium, runNative } from "./runners.js";

const { GRAPHS, BESIDE, ONLY, REPEAT, CALL, EPSILON, WARM, SITE, FIREBREAK } = process.env;
const [site, command, repeats] = [SITE || "dist", FIREBREAK || "bin/firebreak", Number(REPEAT || 3)];
const options = { call: CALL || "attack", epsilon: Number(EPSILON || 0.1), warm: Boolean(WARM) };

const printRow = (cells) => console.log(`| ${cells.map((cell, i) => `${cell}`.padEnd(i ? 11 : 26)).join(" | ")} |`);
const shown = (number, decimals) => (Number.isFinite(number) ? number.toFixed(decimals) : "–");

async function measure({ name, prepare }) {
  const files = prepare();
  const rounds = [];
  // Alternating keeps a change in the machine's speed out of the ratio.
  for (let round = 0; round < repeats; round++) {
    rounds.push({
      Chromium: await runChromium(site, files, options),
      beside: BESIDE && (await runBeside(BESIDE, files)),
      native: await runNative(command, files, options),
    });
  }
  for (const where of ["Chromium", "native"]) {
    const middle = (pick, decimals) =>
      shown(
        median(rounds, (round) => pick(round[where], round.beside)),
        decimals,
      );
    const { reduction, certificate, limitReached } = rounds[0][where].result;
    printRow([
      name,
      where,
      middle((run) => run.loadSeconds, 2),
      middle((run) => run.seconds, 3),
      middle((run) => run.megabytes, 0),
      shown(reduction, 1),
      shown(Math.floor(1000 * certificate?.ratio) / 1000, 3) + (limitReached ? " limit" : ""),
      ...(BESIDE
        ? [middle((_, other) => other.seconds, 3), `${middle((run, other) => other.seconds / run.seconds, 1)}×`]
        : []),
    ]);
  }
}

const scratch = mkdtempSync(join(tmpdir(), "firebreak-bench-"));
try {
  const cases = [...(GRAPHS ? folderCases(GRAPHS, command, scratch) : []), ...generatedCases(command, scratch)];
  console.log(`${options.call} on ${cpus().length} × ${cpus()[0].model}, median of ${repeats}\n`);
  const columns = ["Case", "Where", "Load (s)", "Time (s)", "Peak (MB)", "Reduction", "Certificate"];
  if (BESIDE) columns.push("Beside (s)", "Speed-up");
  printRow(columns);
  printRow(columns.map(() => "---"));
  for (const benchCase of cases.filter(({ name }) => new RegExp(ONLY ?? "").test(name))) await measure(benchCase);
} finally {
  rmSync(scratch, { recursive: true });
}
