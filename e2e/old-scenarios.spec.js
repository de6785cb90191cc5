import { readFileSync } from "node:fs";
import { expect, pickFile, pickNames, seedNames, settled } from "./helpers.js";
import { fixture, linkTo, saveAs, scenario, test } from "./sharing-helpers.js";

test("a scenario of version 1 opens although its file is now read differently", async ({ page }) => {
  const note = page.locator(".banner");
  async function openOld(file, choices) {
    await page.goto(linkTo(scenario({ graph: { kind: "file", name: "old.csv", ...file }, edgeBudget: 0, ...choices })));
  }

  // "NA" is now a missing value, but the file can still be read as it was.
  await openOld({ content: "source,target\nNA,ann\nann,bo\nbo,cy\n" }, { seeds: ["NA"] });
  await expect(note).toContainText(/read as an earlier Firebreak read it.*NA/);
  await expect(pickNames(page)).toHaveText(["ann"]);
  await page.reload();
  await settled(page);
  await expect(seedNames(page)).toHaveText(["NA"]);

  // These are Russian names in Windows-1251, which the first release read as Windows-1252.
  const garbled = Buffer.from("source,target\nÀííà,Áîðèñ\nÁîðèñ,Âåðà\n", "latin1").toString("base64");
  await openOld({ encoding: "base64", content: garbled }, { seeds: ["Àííà"] });
  await expect(pickNames(page)).toHaveText(["Áîðèñ"]);
  await expect(seedNames(page)).toHaveText(["Àííà"]);

  // "2.0" is now the node "2".
  await openOld({ content: "source,target\n1,2.0\n2,3.0\n3,4.0\n4,\n" }, { seeds: ["2.0"] });
  await expect(pickNames(page)).toHaveText(["3"]);
  await expect(seedNames(page)).toHaveText(["2"]);
  await expect(note).toHaveCount(0);

  // Of two spellings the first is now the node's, here the one with a no-break space.
  await openOld({ content: "source,target\ndi,Ann\u00a0Lee\nAnn Lee,bo\nbo,cy\n" }, { seeds: ["Ann Lee"] });
  await expect(pickNames(page)).toHaveText(["bo"]);
  await expect(note).toHaveCount(0);

  // The first release took this file's coordinates for nodes, which no option brings back.
  await openOld({ content: "(0, 0) (0, 1)\n(0, 1) (1, 1)\n" }, { seeds: ["0"] });
  await expect(note).toContainText("does not have 0");
  await expect(seedNames(page)).toHaveText([/^\(0, [01]\)$/]);
});

// Each pick is the one that the first release made from that seed.
for (const [misreading, content, seed, pick] of [
  ["a relation taken for the target", "tf1\tpd\tg1\ntf1\tpd\tg2\ntf2\tpd\tg2\ntf2\tpd\tg3\n", "tf1", "pd"],
  ["a time taken for the source", "# timestamp,user_a,user_b\n0,10,11\n300,12,13\n", "300", "12"],
  ["a header taken for an edge", "case,infected by\nAnn,Index case\nBo,Ann\n", "case", "infected by"],
  ["a missing source, which is now refused", "target,weight\nbo,0.5\ncy,0.4\n", "0.5", "bo"],
  ["a matrix without rows, which is now refused", ",ann,bo,cy,di\n", "ann", "bo"],
]) {
  test(`a scenario of version 1 keeps its network: ${misreading}`, async ({ page }) => {
    await page.goto(
      linkTo(
        scenario({
          graph: { kind: "file", name: "old.csv", content },
          seeds: [seed],
          protected: [],
          edgeBudget: 0,
          positions: [[pick, 0, 0]],
        }),
      ),
    );
    await expect(page.locator(".banner")).toContainText("read as an earlier Firebreak read it");
    await expect(seedNames(page)).toHaveText([seed]);
    await expect(pickNames(page)).toHaveText([pick]);
  });
}

test("a scenario whose file fits no reading gets today's error, and leaves the page as it was", async ({ page }) => {
  await page.goto(
    linkTo(scenario({ graph: { kind: "file", name: "old.csv", content: "target,weight\nbo,0.5\n" }, seeds: ["ann"] })),
  );
  await expect(page.getByRole("alert")).toContainText("has no source column");
  await expect(seedNames(page)).toHaveText(["C1", "C2"]);
});

test("the first release's stored work and HTML files open", async ({ page }) => {
  await page.goto("./NOTICES.txt");
  const stored = { scenario: JSON.stringify(scenario({ edgeBudget: 0 })), isShared: false };
  await page.evaluate((work) => localStorage.setItem("firebreak:/:latest", work), JSON.stringify(stored));
  await page.goto("./");
  await expect(pickNames(page)).toHaveText(["D"]);

  const packed = linkTo(scenario({ nodeBudget: 0 })).split("=")[1];
  await pickFile(page, "old.html", `<!doctype html><script type="text/plain" id="carried:scenario">${packed}</script>`);
  await expect(pickNames(page)).toHaveText(["A → H"]);
});

test("the saved links and file of version 2 open, with every field", async ({ page }) => {
  const saved = async () => JSON.parse((await saveAs(page, "Scenario as JSON")).bytes);
  const [drawn, generated] = readFileSync(fixture("version-2-links.txt"), "utf8").trim().split("\n");
  await page.goto(`./${drawn}`);
  await expect(pickNames(page)).toHaveText(["Bo"]);
  await expect(page.locator("[data-figure=saved]")).toHaveText("1.00");
  await page.goto(`./${generated}`);
  await expect(page.getByText("30 people, 90 two-way links")).toBeVisible();
  expect(await saved()).toMatchObject({ graph: { parameters: { degree: 6, rewiring: 0.2 } }, unknownSeeds: 2 });

  await page.getByLabel("Open a file").setInputFiles(fixture("version-2.json"));
  await expect(page.getByText("5 nodes, 5 two-way links")).toBeVisible();
  const { version, ...fields } = JSON.parse(readFileSync(fixture("version-2.json")));
  expect(await saved()).toMatchObject(fields);
});
