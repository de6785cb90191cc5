// Prints how the page feels. docs/performance.md lists the options.
import { readFileSync } from "node:fs";
import { max, median } from "d3-array";
import { examples } from "../../web/graphs/index.js";
import { expect, openExample, pasteSeeds, setBudgets, settled, test, visit } from "../helpers.js";

const { GRAPH, SEEDS } = process.env;
const report = (what, figure) => console.log(`| ${what.padEnd(44)} | ${figure} |`);
const spanOf = (times) => `median ${median(times).toFixed(0)} ms, most ${max(times).toFixed(0)} ms`;

test("a budget's slider", async ({ page }) => {
  await visit(page);
  for (const { name } of examples) {
    await openExample(page, name);
    await settled(page);
    const slider = page.locator(".budget input[type=range]").first();
    const first = Number(await slider.inputValue());
    const times = [];
    for (const budget of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].filter((budget) => budget !== first)) {
      times.push(await slider.evaluate(timeToFreshResult, budget));
      await settled(page);
    }
    report(`Slider to result, ${name}`, spanOf(times));
  }
});

async function timeToFreshResult(slider, budget) {
  const began = performance.now();
  slider.value = budget;
  slider.dispatchEvent(new Event("input"));
  do await new Promise(requestAnimationFrame);
  while (!document.querySelector(".findings:not(.stale)"));
  return performance.now() - began;
}

test("a large graph", async ({ page }) => {
  test.skip(!GRAPH || !SEEDS, "Set GRAPH and SEEDS.");
  await visit(page);
  await page.evaluate(() => {
    window.longTasks = [0];
    const note = (list) => longTasks.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  const timed = async (what, act) => {
    const began = performance.now();
    await act();
    report(what, `${((performance.now() - began) / 1000).toFixed(1)} s`);
  };
  const run = page.getByRole("region", { name: "Result" }).getByRole("button", { name: "Run" });
  await timed("Open and lay out", async () => {
    await page.getByLabel("Open a file").setInputFiles(GRAPH);
    await expect(run).toBeVisible();
    await expect(page.locator(".wait")).toHaveCount(0);
  });
  await pasteSeeds(page, readFileSync(SEEDS, "utf8"));
  await setBudgets(page, 30, 30);
  await timed("Run, shade and paint", async () => {
    await run.click();
    await settled(page);
  });
  report("Panning", `${(await framesPerSecondOfPanning(page)).toFixed(0)} frames a second`);
  const longest = max(await page.evaluate(() => longTasks));
  report("Longest main-thread task", longest > 0 ? `${longest} ms` : "under 50 ms");
});

async function framesPerSecondOfPanning(page) {
  const { x, y } = await page.locator(".drawing canvas").first().boundingBox();
  // The corner is empty, so the drag takes the whole picture and not a node.
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  const [began, frames] = [performance.now(), 120];
  // A move returns once the page has drawn a frame for it.
  await page.mouse.move(x + 245, y + 125, { steps: frames });
  const seconds = (performance.now() - began) / 1000;
  await page.mouse.up();
  return frames / seconds;
}
