import { expect, test } from "vitest";
import { colorjs, contrast } from "../../test/colorjs";
import { randomColors } from "../../test/samples";
import { errorOf, gapsOf } from "../../test/toolkit";
import { distinct } from "..";

const gapOf = (colors) => Math.min(...gapsOf(colors, colorjs));

/** The size of the largest subset, by trying each color in and out. */
function largest([first, ...rest], gap) {
  if (!first) return 0;
  const apart = rest.filter((color) => gapOf([first, color]) >= gap);
  return Math.max(1 + largest(apart, gap), apart.length < rest.length ? largest(rest, gap) : 0);
}

test("it finds a subset as large as an exhaustive search does, in the order given", () => {
  for (let seed = 1; seed <= 30; seed++) {
    const colors = randomColors(14, seed);
    const gap = 8 + (seed % 3) * 4;
    const kept = distinct(colors, { gap });
    expect(kept).toEqual(colors.filter((color) => kept.includes(color)));
    expect(gapOf(kept)).toBeGreaterThan(gap - 0.02);
    expect(kept).toHaveLength(largest(colors, gap));
  }
});

test("it drops a first color that stands in the way of two", () => {
  expect(distinct(["#777777", "#636363", "#8c8c8c"])).toEqual(["#636363", "#8c8c8c"]);
});

test("a red and a green that only normal vision tells apart are not both kept", () => {
  expect(distinct(["#d62728", "#2ca02c", "navy", "#000080"])).toEqual(["#d62728", "#000080"]);
});

test("on leaves out what is under 3:1", () => {
  const kept = distinct(randomColors(40), { on: "white" });
  expect(kept.length).toBeGreaterThan(3);
  for (const color of kept) expect(contrast(color, "white")).toBeGreaterThanOrEqual(3);
  expect(distinct(["yellow"], { on: "white" })).toEqual([]);
});

test("bad input is named", () => {
  expect(errorOf(() => distinct(["red", "blu"]))).toMatch(/^invalid-color at "colors.1"/);
  expect(errorOf(() => distinct("red"))).toMatch(/^invalid-value at "colors"/);
  expect(errorOf(() => distinct([], { gap: -1 }))).toMatch(/^invalid-value at "gap"/);
});
