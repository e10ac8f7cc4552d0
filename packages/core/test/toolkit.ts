// The seeded cases and the measures that the toolkit's tests and benchmarks share.
import { distance, type Judge, ratioOf } from "./promises";
import { hex, randomColors } from "./samples";

export const SPACES = ["oklch", "oklab", "lch", "lab", "cam16", "hsl", "hsluv", "hsv", "rgb"] as const;
export const DICHROMACIES = ["protanopia", "deuteranopia", "tritanopia"] as const;

/** The corners of sRGB, grays at both ends and in the middle, a navy and a pastel. */
export const HARD_KEYS = [
  ...[0, 0xff, 0xff00, 0xffff, 0xff0000, 0xff00ff, 0xffff00, 0xffffff],
  ...[0x111111, 0x777777, 0xeeeeee, 0x0c1445, 0xf8c8dc],
].map(hex);

/** The range of each channel of a background. */
const BACKGROUNDS = { light: [215, 255], dark: [0, 50], "mid-tone": [60, 200] };

/** Scales of one to three keys in every space, each with one ratio in reach. One in five is negative. */
export function contrastCases(count: number, judge: Judge) {
  const colors = randomColors(count * 5, 5);
  return Array.from({ length: count }, (_, i) => {
    const [paper, dice, ...keys] = colors.slice(i * 5, i * 5 + 5);
    const [kind, [low, high]] = Object.entries(BACKGROUNDS)[Math.floor(i / 9) % 3];
    const shares = (color: string) =>
      [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16) / 256);
    const on = hex(
      shares(paper).reduce((rgb, share) => rgb * 256 + Math.round(low + share * (high - low)), 0),
    );
    const [reach, keyCount, smooth] = shares(dice);
    const limits = [0, 1].map((end) => ratioOf(judge.luminance(on), end));
    const size = Math.floor(100 * (i % 5 ? Math.max(...limits) : Math.min(...limits)) ** reach) / 100;
    return {
      kind,
      on,
      ratio: i % 5 ? size : -size,
      keys: keys.slice(0, 1 + Math.floor(keyCount * 3)),
      space: SPACES[i % 9],
      smooth: smooth < 0.5,
    };
  });
}

const pairsOf = <T>(items: T[]) => items.flatMap((x, i) => items.slice(0, i).map((y) => [x, y]));

/** The least ΔE between any two colors for normal vision, and then for each dichromacy. */
export function gapsOf(colors: string[], judge: Judge) {
  const views = colors.map((color) => [judge.oklab(color), ...judge.dichromat(color)]);
  return [0, 1, 2, 3].map((view) => Math.min(...pairsOf(views).map(([x, y]) => distance(x[view], y[view]))));
}

/** The largest step of a scale over its smallest. */
export function unevenness(colors: string[], judge: Judge) {
  const steps = colors.slice(1).map((color, i) => distance(judge.oklab(color), judge.oklab(colors[i])));
  return Math.max(...steps) / Math.min(...steps);
}

/** Whether OKLab lightness and luminance both rise at every step, or both fall. */
export function isMonotonic(colors: string[], judge: Judge) {
  const changes = [(color: string) => judge.oklab(color)[0], judge.luminance].flatMap((measure) =>
    colors.slice(1).map((color, i) => measure(color) - measure(colors[i])),
  );
  return changes.every((change) => change > 0) || changes.every((change) => change < 0);
}

/** Options for scales of nine steps: each hard key alone, and then one to four random keys in every space. */
export function stepCases(count: number) {
  const colors = randomColors(count * 4, 9);
  const random = Array.from({ length: count }, (_, i) => colors.slice(i * 4, i * 4 + 1 + (i % 4)));
  return [...HARD_KEYS.map((key) => [key]), ...random].map((keys, i) => ({
    keys,
    count: 9,
    space: SPACES[i % 9],
    smooth: i % 5 < 2,
    on: i % 7 < 2 ? "#111111" : undefined,
  }));
}

/** The code and path of the error that a call throws, and its message. */
export function errorOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    const { name, code, path, message } = error as Error & { code: string; path: string };
    return name === "HueproofError" ? `${code} at "${path}": ${message}` : `${name}: ${message}`;
  }
  return "no error";
}
