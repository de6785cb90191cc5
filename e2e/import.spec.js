import {
  askEngine,
  expect,
  expectAccessible,
  figure,
  openStar,
  pasteSeeds,
  phone,
  pickFile,
  seedNames,
  setBudgets,
  settled,
  test,
  visit,
} from "./helpers.js";

const dialogOf = (page) => page.getByRole("dialog");
const about = (page) => page.locator(".about");
const press = (page, name) => page.getByRole("button", { name }).click();
const pressInDialog = (page, name) => dialogOf(page).getByRole("button", { name, exact: true }).click();
const roles = (page) => dialogOf(page).locator(".role");

async function choose(page, label, value) {
  await dialogOf(page).getByLabel(label, { exact: true }).selectOption(value);
  await expect(dialogOf(page).getByRole("progressbar")).toHaveCount(0);
}

const CALLS = `from,to,weight,<i>trust</i>,room
ann,bo,0.5,0.125,hall
bo,cy,0.25,0.125,hall
bo,cy,0.25,0.125,yard
cy,cy,1,1,yard
cy,di,0.5,0.125,yard
`;

test("the page says what it understood, and other choices keep the seeds that still exist", async ({ page }) => {
  await visit(page);
  await pickFile(page, "calls.csv", CALLS);
  for (const fact of ["4 people, 3 one-way links", "CSV, directed", 'column "weight"', "1 self-loop", "1 repeated"]) {
    await expect(about(page)).toContainText(fact);
  }
  await pasteSeeds(page, "ann");
  await setBudgets(page, 1, 0);
  await expect(seedNames(page)).toHaveText(["ann"]);

  await press(page, "Change how it is read");
  await expect(roles(page)).toHaveText(["Source", "Target", "Weight", "Not used", "Not used"]);
  await choose(page, "Weight column", "<i>trust</i>");
  await expect(roles(page)).toHaveText(["Source", "Target", "Not used", "Weight", "Not used"]);
  await expect(page.locator("main i")).toHaveCount(0);
  await expectAccessible(page);

  await choose(page, "Source column", "room");
  await expect(seedNames(page)).toHaveText([/hall|yard/]);
  await choose(page, "Source column", "");
  await choose(page, "Direction", "undirected");
  await pressInDialog(page, "Done");
  await expect(page.getByRole("button", { name: "Change how it is read" })).toBeFocused();
  await expect(about(page)).toContainText("4 people, 3 two-way links");
  await expect(seedNames(page)).toHaveText(["ann"]);
  await expect(page.getByRole("spinbutton", { name: "People to remove" })).toHaveValue("1");
  const sameGraph = "graph { ann -- bo [weight=0.125]; bo -- cy [weight=0.25]; cy -- di [weight=0.125] }";
  const plan = await askEngine(page, sameGraph, ["attack", { seeds: ["ann"], nodeBudget: 1, edgeBudget: 0 }]);
  await settled(page);
  expect(await figure(page, "before")).toBeCloseTo(plan.spreadBefore, 1);

  await press(page, "Change how it is read");
  await choose(page, "Header row", "no");
  await expect(dialogOf(page).getByRole("alert")).toContainText("<i>trust</i>");
  await expect(dialogOf(page).getByLabel("Weight column")).toHaveValue("Column 4");
  await choose(page, "Weights", "in-degree");
  await expect(dialogOf(page).getByRole("status")).toHaveText("6 people, 4 two-way links");
  await page.keyboard.press("Escape");
  await expect(about(page)).toContainText("4 people, 3 two-way links");
});

test("a refused file is mended without being picked again, and the open graph stays until then", async ({ page }) => {
  const broken = "source,target,weight\nann,bo,0.5\nbo,cy,high\n";
  await openStar(page);
  await pickFile(page, "broken.csv", broken);
  await expect(page.getByRole("alert")).toContainText(/Line 3.*"high"/);
  await press(page, "Mend broken.csv");
  await expect(about(page)).toContainText("5 people, 4 one-way links");
  await pressInDialog(page, "Ignore the weights");
  await expect(roles(page)).toHaveText(["Source", "Target", "Not used"]);
  await pressInDialog(page, "Cancel");
  await expect(about(page)).toContainText("5 people, 4 one-way links");
  await expect(seedNames(page)).toHaveText(["S"]);
  await expect(page.getByRole("combobox", { name: "Network" })).toBeFocused();

  await pickFile(page, "broken.csv", broken);
  await press(page, "Mend broken.csv");
  await pressInDialog(page, "Edit line 3");
  await page.keyboard.insertText("bo,cy,0.25");
  await pressInDialog(page, "Read the text");
  await pressInDialog(page, "Done");
  await expect(about(page)).toContainText("3 people, 2 one-way links");
  await pasteSeeds(page, "ann");
  await expect.poll(() => figure(page, "before")).toBeCloseTo(1 + 0.5 + 0.5 * 0.25, 1);
});

test.describe("on a phone, in the dark", () => {
  test.use({ ...phone, colorScheme: "dark" });

  test("pasted text opens, and an edge attribute can be its weight", async ({ page }) => {
    await visit(page);
    await press(page, "Paste a network");
    const box = dialogOf(page).getByLabel("Network as text");
    await expect(box).toBeFocused();
    await box.fill("digraph { a -> ");
    await pressInDialog(page, "Read the text");
    await expect(dialogOf(page).getByRole("alert")).toBeVisible();
    await expectAccessible(page);

    await box.fill("digraph { a -> b [minutes=0.5]; a -> c [minutes=0.25] }");
    await pressInDialog(page, "Read the text");
    await expect(dialogOf(page).getByLabel("Source column")).toHaveCount(0);
    await choose(page, "Weight attribute", "minutes");
    await pressInDialog(page, "Done");
    await expect(about(page)).toContainText("Format: DOT");
    await expect(seedNames(page)).toHaveText(["a"]);
    await expect.poll(() => figure(page, "before")).toBeCloseTo(1.75, 1);

    await press(page, "Paste a network");
    await box.fill("Ann Lee\tBo\nBo\tCy\nCy\tDi");
    await pressInDialog(page, "Read the text");
    await expect(dialogOf(page)).toHaveCount(0);
    await expect(about(page)).toContainText("4 people, 3 one-way links");
  });
});
