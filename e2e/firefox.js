// `make test-firefox`. Playwright drives only its own build of Firefox, so puppeteer drives the installed one, and
// Chromium gives the answers to compare with.
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { expect, pickNames } from "./helpers.js";
import { onPath } from "./playwright.config.js";
import { fixture, linkTo, nastyScenario, openScenario, saveAs, scenario, test } from "./sharing-helpers.js";

let firefox;
let tab;
let downloads;
let errors;

test.beforeEach(async () => {
  const executablePath = process.env.FIREFOX || onPath("firefox-esr", "firefox");
  if (!executablePath) throw new Error("Firefox was not found. Install firefox-esr, or give its path in FIREFOX.");
  downloads = test.info().outputPath("downloads");
  mkdirSync(downloads, { recursive: true });
  firefox = await launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads },
  });
  tab = await firefox.newPage();
  errors = [];
  tab.on("pageerror", (error) => errors.push(error.message));
});

test.afterEach(async () => {
  await firefox?.close();
  expect(errors).toEqual([]);
});

const texts = (selector) => tab.$$eval(selector, (all) => all.map(({ textContent }) => textContent.trim()));
const expectPicks = (names) => expect.poll(() => texts(".findings:not(.stale) .pick .name")).toEqual(names);
const press = (name) => tab.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();

async function download(button, name) {
  await tab.waitForFunction(() => !document.querySelector(".wait, [aria-busy=true]"));
  await press("Share");
  await press(button);
  // Firefox makes an empty file first, and fills it from a .part file.
  const isDone = () => existsSync(join(downloads, name)) && !readdirSync(downloads).some((f) => f.endsWith(".part"));
  await expect.poll(isDone).toBe(true);
  await tab.keyboard.press("Escape");
  return join(downloads, name);
}

test("the main job gives Chromium's picks and figures, and survives a reload", async ({ page, baseURL }) => {
  await page.goto("./");
  await expect(pickNames(page)).toHaveCount(4);
  await tab.goto(baseURL);
  await expectPicks(await pickNames(page).allTextContents());
  expect(await texts("[data-figure]")).toEqual(await page.locator("[data-figure]").allTextContents());

  await (await tab.$("input[type=file]")).uploadFile(fixture("version-1.json"));
  await expect.poll(() => texts("[role=tab][aria-selected=true]")).toEqual(["Challenge"]);
  await press("Block");
  await page.getByLabel("Open a file").setInputFiles(fixture("version-1.json"));
  await expect(page.getByRole("tab", { name: "Challenge" })).toHaveAttribute("aria-selected", "true");
  await page.getByRole("tab", { name: "Block" }).click();
  await expect(pickNames(page)).toHaveCount(2);
  await tab.reload();
  await expectPicks(await pickNames(page).allTextContents());
});

test("a link lays out a network as Chromium does", async ({ page, baseURL }) => {
  const shared = scenario({ graph: { kind: "generator", name: "preferential", size: 400 }, seeds: ["1"] });
  await openScenario(page, shared);
  await tab.goto(new URL(linkTo(shared), baseURL).href);
  await expectPicks(await pickNames(page).allTextContents());

  // The first line in the picture is 250 edges. Labels come later, and depend on the machine's fonts.
  const edgesIn = (svg) =>
    /d="([^"]*)" fill="none"/
      .exec(svg)[1]
      .match(/-?[\d.]+/g)
      .map(Number);
  const ours = edgesIn(readFileSync(await download("SVG", "preferential.svg"), "utf8"));
  const theirs = edgesIn(String((await saveAs(page, "SVG")).bytes));
  expect(ours).toHaveLength(theirs.length);
  expect(Math.max(...ours.map((value, i) => Math.abs(value - theirs[i])))).toBeLessThan(0.5);
});

test("the HTML file runs from file://, and can be saved again", async ({ page }) => {
  await openScenario(page, nastyScenario());
  const picks = await pickNames(page).allTextContents();
  const { url, name } = await saveAs(page, "One HTML file");
  await tab.goto(url);
  await expectPicks(picks);
  await tab.goto(pathToFileURL(await download("One HTML file", name)).href);
  await expectPicks(picks);
  await tab.select(".network-panel select", "example:by-hand");
  await expectPicks(["D", "A → H"]);
  await tab.reload();
  await expectPicks(["D", "A → H"]);
});
