// How near `contrastScale` and Leonardo land to a ratio, on the same 2,000 seeded cases: `npx tsx bench/leonardo.ts`.
import { Color, Theme } from "@adobe/leonardo-contrast-colors";
import { contrastScale } from "hueproof";
import { colorjs, contrast } from "../packages/core/test/colorjs";
import { contrastCases } from "../packages/core/test/toolkit";

const CASES = contrastCases(2000, colorjs);

type Case = (typeof CASES)[number];

/** The color that a tool gives, and the background that it solved for. */
type Tool = (options: Case) => { value: string; on: string };

const hueproof: Tool = ({ keys, on, ratio, space, smooth }) => ({
  value: contrastScale({ keys, on, ratios: [ratio], space, smooth })[0].value,
  on,
});

const leonardo: Tool = ({ keys, on, ratio, space, smooth }) => {
  const colorSpace = { cam16: "CAM02", hsluv: "HSLuv" }[space as string] ?? space.toUpperCase();
  const color = new Color({ name: "c", colorKeys: keys, ratios: [ratio], colorSpace, smooth });
  const theme = new Theme({ colors: [color], backgroundColor: on });
  // It moves a background to the nearest whole lightness. It is judged on that one, which is in its favor.
  return { value: theme.contrastColorValues[0], on: theme.contrastColors[0].background };
};

function run(tool: Tool) {
  const start = performance.now();
  const results = CASES.map(tool);
  const milliseconds = (performance.now() - start) / CASES.length;
  const rows = results.map(({ value, on }, i) => ({
    kind: CASES[i].kind,
    share: contrast(value, on) / Math.abs(CASES[i].ratio),
  }));
  return { rows, milliseconds };
}

const percent = (share: number) => `${(100 * Math.max(share, 0)).toFixed(1)}%`;

const runs = { hueproof: run(hueproof), Leonardo: run(leonardo) };
console.table(
  Object.entries(runs).flatMap(([tool, { rows }]) =>
    ["light", "dark", "mid-tone", "all"].map((background) => {
      const shares = rows.filter(({ kind }) => [kind, "all"].includes(background)).map(({ share }) => share);
      return {
        tool,
        background,
        cases: shares.length,
        under: shares.filter((share) => share < 1).length,
        "over 1% under": shares.filter((share) => share < 0.99).length,
        "worst under": percent(1 - Math.min(...shares)),
        "over 2% over": shares.filter((share) => share > 1.02).length,
        "worst over": percent(Math.max(...shares) - 1),
      };
    }),
  ),
);
const [ours, theirs] = Object.values(runs).map(({ milliseconds }) => milliseconds);
console.log(`A case takes ${ours.toFixed(2)} ms, and ${(theirs / ours).toFixed(0)} times that in Leonardo.`);
