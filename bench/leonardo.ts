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

// Leonardo warns at every call about an option that it passes to itself.
console.warn = () => {};

/** The ratio that a tool reached as a share of the one asked for, or why there is none to judge. */
function judge(tool: Tool, options: Case): number | "threw" | "out of reach" {
  try {
    const { value, on } = tool(options);
    const limits = ["#000000", "#ffffff"].map((end) => contrast(end, on));
    const [size, best] = [
      Math.abs(options.ratio),
      options.ratio > 0 ? Math.max(...limits) : Math.min(...limits),
    ];
    return size > best + 1e-9 ? "out of reach" : contrast(value, on) / size;
  } catch {
    return "threw";
  }
}

const percent = (share: number) => `${(100 * Math.max(share, 0)).toFixed(1)}%`;

const table = Object.entries({ hueproof, leonardo }).flatMap(([name, tool]) => {
  const results = CASES.map((options) => judge(tool, options));
  return ["light", "dark", "mid-tone", "all"].map((on) => {
    const own = results.filter((_, i) => [CASES[i].kind, "all"].includes(on));
    const shares = own.filter((result) => typeof result === "number");
    return {
      tool: name,
      on,
      judged: shares.length,
      threw: own.filter((result) => result === "threw").length,
      under: shares.filter((share) => share < 1).length,
      "by over 1%": shares.filter((share) => share < 0.99).length,
      "worst under": percent(1 - Math.min(...shares)),
      "over by 2%": shares.filter((share) => share > 1.02).length,
      "worst over": percent(Math.max(...shares) - 1),
    };
  });
});
console.table(table);
