import assert from "node:assert/strict";
import { test } from "node:test";
import { people, percent, percentDown } from "./format.js";

test("a guarantee is rounded down", () => {
  assert.deepEqual([0.9399, 0.29, 0.9999, 1].map(percentDown), ["93%", "29%", "99%", "100%"]);
});

test("only what is certain or impossible reads as 100% or 0%", () => {
  assert.deepEqual([0, 0.001, 0.5, 0.999, 1].map(percent), ["0%", "<1%", "50%", ">99%", "100%"]);
});

test("a small gain does not read as none", () => {
  assert.deepEqual([people(0.001), people(0), people(1234.56), people(2, 45)], ["<0.01", "0.00", "1,234.6", "2.0"]);
});
