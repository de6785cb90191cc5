// Times WebKit against Chromium, each in a new browser and in turn. docs/performance.md lists the options.
import { createReadStream, existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { median } from "d3-array";
import config from "../playwright.config.js";
import { launchWebKit } from "../webkit-driver.js";

const { GRAPH, SEEDS, REPEAT, SITE } = process.env;
if (!GRAPH || !SEEDS) throw new Error("Set GRAPH to a graph file, and SEEDS to a list of its seeds.");
const seeds = readFileSync(SEEDS, "utf8").split(/\s+/).filter(Boolean);

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

/** Serves the site, the graph as /graph, and an empty page for any other path. */
function serve(request, response) {
  const { pathname } = new URL(request.url, "http://host");
  const file = pathname === "/graph" ? GRAPH : join(SITE || "dist", pathname === "/" ? "index.html" : pathname);
  response.setHeader("Content-Type", TYPES[extname(file)] ?? "text/html");
  if (existsSync(file)) createReadStream(file).pipe(response);
  else response.end("<!doctype html>");
}

async function launchChromium() {
  const browser = await chromium.launch(config.use.launchOptions);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  return { goto: (url) => page.goto(url), evaluate: (...args) => page.evaluate(...args), close: () => browser.close() };
}

async function timeFirstResult() {
  while (!document.querySelector(".findings:not(.stale)")) await new Promise((resolve) => setTimeout(resolve, 10));
  return { "first result": performance.now() / 1000 };
}

async function timeAttacks(seeds) {
  const engine = await (await import(new URL("/firebreak.js", location.href))).createEngine();
  await engine.load(await (await fetch("/graph")).arrayBuffer());
  let calls = 0;
  /** Each call has other seeds, so that the engine can reuse nothing. */
  async function time() {
    const began = performance.now();
    await engine.attack({ seeds: seeds.slice(calls++), nodeBudget: 30, edgeBudget: 30 });
    return (performance.now() - began) / 1000;
  }
  const meanOfThree = async () => ((await time()) + (await time()) + (await time())) / 3;

  const cold = await time();
  await time();
  const warm = await meanOfThree();
  const frames = setInterval(() => {
    const end = performance.now() + 14;
    while (performance.now() < end);
  }, 16);
  const busy = await meanOfThree();
  clearInterval(frames);
  return { cold, warm, busy };
}

async function inNewBrowser(launch, url, measure) {
  const browser = await launch();
  try {
    // The browser is still starting up in its other processes.
    await sleep(1000);
    await browser.goto(url);
    return await browser.evaluate(measure, seeds);
  } finally {
    await browser.close();
  }
}

const server = createServer(serve).listen(0, "127.0.0.1");
await new Promise((resolve) => server.once("listening", resolve));
const site = `http://127.0.0.1:${server.address().port}/`;
const timeAll = async (launch) => ({
  ...(await inNewBrowser(launch, site, timeFirstResult)),
  ...(await inNewBrowser(launch, `${site}empty`, timeAttacks)),
});

try {
  const rounds = [];
  for (let round = 0; round < Number(REPEAT || 7); round++) {
    rounds.push({ webkit: await timeAll(launchWebKit), chromium: await timeAll(launchChromium) });
  }
  console.log("| Case | WebKit (s) | Chromium (s) | Median ratio |\n|---|---|---|---|");
  for (const name of Object.keys(rounds[0].chromium)) {
    const figures = [
      median(rounds, ({ webkit }) => webkit[name]),
      median(rounds, ({ chromium }) => chromium[name]),
      median(rounds, ({ webkit, chromium }) => webkit[name] / chromium[name]),
    ];
    console.log(`| ${name} | ${figures.map((figure) => figure.toFixed(2)).join(" | ")} |`);
  }
} finally {
  server.close();
}
