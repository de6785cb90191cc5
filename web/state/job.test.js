import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { Job } from "./job.js";
import { choose } from "./scenario.js";
import { setOpening } from "./state.js";
import { createStore } from "./store.js";

/** A job on the node budget whose runs ignore their signal and end only when the test says so. */
async function setUp(auto = true) {
  const store = createStore({ scenario: { nodeBudget: 1 }, network: { serial: 1 }, opening: false });
  const runs = [];
  const job = new Job(store, {
    inputs: ({ scenario }) => scenario.nodeBudget,
    run: (_, { signal }) => new Promise((resolve, reject) => runs.push({ signal, resolve, reject })),
    auto: () => auto,
  });
  const setBudget = (nodeBudget) => turn(store.edit(choose, { nodeBudget }));
  await setBudget(1);
  return { store, job, runs, setBudget };
}

test("a late answer never overwrites a newer one", async () => {
  const { job, runs, setBudget } = await setUp();
  await setBudget(2);
  assert.ok(runs[0].signal.aborted);
  await turn(runs[1].resolve("new"));
  await turn(runs[0].resolve("late"));
  assert.equal(job.fresh, "new");
});

test("a late failure neither shows nor ends the newer run", async () => {
  const { job, runs, setBudget } = await setUp();
  await setBudget(2);
  await turn(runs[0].reject(new Error("late")));
  assert.deepEqual([job.error, job.running], [null, true]);
});

test("an answer is stale while the inputs differ, and gone with its graph", async () => {
  const { store, job, runs, setBudget } = await setUp(false);
  job.start();
  await turn(runs[0].resolve("one"));
  await setBudget(2);
  assert.deepEqual([job.stale, job.fresh, job.last], [true, null, "one"]);
  await setBudget(1);
  assert.deepEqual([job.stale, job.fresh, runs.length], [false, "one", 1]);
  store.update((state) => ({ ...state, network: { serial: 2 } }));
  assert.deepEqual([job.fresh, job.last], [null, null]);
});

test("a cancelled run stays cancelled until the inputs change", async () => {
  const { job, runs, setBudget } = await setUp();
  await turn(job.cancel());
  assert.deepEqual([job.running, runs.length], [false, 1]);
  await setBudget(2);
  assert.ok(job.running);
});

test("nothing is asked while a graph is opening", async () => {
  const { store, runs, setBudget } = await setUp();
  store.update(setOpening, true);
  await setBudget(2);
  assert.deepEqual([runs[0].signal.aborted, runs.length], [true, 1]);
  await turn(store.update(setOpening, false));
  assert.equal(runs.length, 2);
});
