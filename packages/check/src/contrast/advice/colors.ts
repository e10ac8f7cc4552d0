// The colors that might take the place of one that fails, by their names in classes.
import type { Theme } from "@hueproof/core";
import { fromChannels, fromLch, hueGap, toHex, toLch } from "@hueproof/core/color";
import { STEPS } from "@hueproof/core/config";
import { emittedName, variableName } from "@hueproof/core/emit";
import { splitClass } from "../../css/class-name";
import type { Paint } from "../../css/paint";
import type { Mistake } from "../mistake";

export interface Palette {
  prefix: string;
  theme: Theme | undefined;
  /** What kits add to a background's name for the text on it, and their colors for ordinary text. */
  textColors: { suffixes: string[]; plain: string[] };
}

/** The name in `hover:text-red-500/50!`, and whether the class is important. */
export function colorOf(
  paint: Paint | undefined,
  root: string,
): { name: string; alpha: string; bang: string } | undefined {
  const utility = splitClass(paint?.name?.text ?? paint?.site?.text ?? "")[1];
  const [, name, alpha = ""] = new RegExp(`^!?${root}-(.+?)(/[\\d.[\\]%]+)?!?$`).exec(utility) ?? [];
  return name ? { name, alpha, bang: /^!|!$/.test(utility) ? "!" : "" } : undefined;
}

/** The other steps of a color's ramp, the nearest first. */
export function rampOf(name = "", reach = STEPS.length): string[] {
  const [, family, step] = /^(.+)-(\d+)$/.exec(name) ?? [];
  const others = family ? STEPS.filter((one) => one !== Number(step)) : [];
  return others
    .toSorted((a, b) => Math.abs(a - Number(step)) - Math.abs(b - Number(step)) || b - a)
    .filter((one) => Math.abs(one - Number(step)) <= reach * 100)
    .map((one) => `${family}-${one}`);
}

/** A background moves at most this many steps, or it is another design. */
export const FILL_REACH = 3;

/** The token that a declaration names. */
function tokenIn(paint: Paint | undefined, theme: Theme | undefined): string | undefined {
  const token =
    theme &&
    Object.keys(theme.light).find((one) =>
      paint?.site?.text.includes(`var(${variableName(one, theme.output)})`),
    );
  return token && emittedName(token, theme.output);
}

/** Tailwind's palettes by their OKLCH hue, and the lightness of their steps from 100 to 900. */
const HUES = {
  rose: 16,
  red: 25,
  orange: 48,
  amber: 70,
  yellow: 86,
  lime: 131,
  green: 150,
  emerald: 162,
  teal: 183,
  cyan: 215,
  sky: 237,
  blue: 260,
  indigo: 277,
  violet: 293,
  purple: 304,
  fuchsia: 322,
  pink: 354,
};
const LIGHTNESS = [0.94, 0.89, 0.82, 0.73, 0.65, 0.57, 0.5, 0.44, 0.39];

/** With less chroma than this, a color is a gray. */
export const GRAY = 0.06;

export const PALETTE = new RegExp(
  `^(white|black|\\[(?!.*--).*|(${Object.keys(HUES).join("|")}|slate|gray|zinc|neutral|stone|mauve|olive|mist|taupe)-\\d+)(/.*)?$`,
);

/** Whether a color is one that the project has named, in a class or a declaration. */
export function isToken(paint: Paint | undefined, name: string | undefined): boolean {
  return name ? !PALETTE.test(name) : !!paint?.variable || !!paint?.site?.text.includes("var(");
}

/** Other colors of a color's hue: its own ramp, or else the one that a palette has for that hue, or shades of a hex. */
export function sameHue(paint: Paint | undefined, name: string | undefined, reach?: number): string[] {
  if (!name || !paint?.color || /-\d+$/.test(name)) return rampOf(name, reach);
  const { l, c, h } = toLch(fromChannels(paint.color));
  if (name.startsWith("[#")) {
    const shifts = [0.03, 0.06, 0.1, 0.15, 0.2, 0.3].flatMap((shift) => [l - shift, l + shift]);
    return shifts.filter((one) => one > 0 && one < 1).map((one) => `[${toHex(fromLch(one, c, h))}]`);
  }
  if (c < GRAY) return [];
  const [[family]] = Object.entries(HUES).sort(
    ([, a], [, b]) => Math.abs(hueGap(a, h)) - Math.abs(hueGap(b, h)),
  );
  const step = `${family}-${(LIGHTNESS.findLastIndex((one) => one > l) + 1 || 1) * 100}`;
  return [step, ...rampOf(step, reach)];
}

/** Names for the text's color, in groups: its own ramp, those made for it or its background, its hue, and any that reads. */
export function namesFor({ failure: { style, pair } }: Mistake, { theme, textColors }: Palette): string[][] {
  const textPaint =
    colorOf(style.textPaint, "text")?.name ??
    colorOf(style.textPaint, "placeholder")?.name ??
    tokenIn(style.textPaint, theme);
  const fill = (colorOf(pair.fills[0], "bg")?.name ?? tokenIn(pair.fills[0], theme))?.replace(
    /-(hover|active|fill)$/,
    "",
  );
  const hasPartners = fill && !/\d$|^[[(]|^(white|black)$/.test(fill);
  const partners = hasPartners
    ? [
        `${fill}-foreground`,
        ...textColors.suffixes.map((suffix) => fill + suffix),
        ...(fill.endsWith("-soft") ? [fill.replace(/-soft$/, "-text")] : []),
      ]
    : [];
  const stronger = (colorOf(style.textPaint, "text")?.alpha ? [50, 60, 70, 80, 90] : []).map(
    (percent) => `${textPaint}/${percent}`,
  );
  const own = textPaint
    ? [
        ...stronger,
        textPaint,
        ...rampOf(textPaint),
        ...(/^[[(]/.test(textPaint) ? [] : [`${textPaint.replace(/-(\d+|fill|soft.*)$/, "")}-text`]),
      ]
    : [];
  const hue = sameHue(style.textPaint, textPaint).filter((name) => !own.includes(name));
  const muted = /muted|gray|slate|zinc|neutral|stone/.test(textPaint ?? "")
    ? ["muted-foreground", "foreground-muted"]
    : [];
  return [
    own,
    hue,
    partners,
    [...muted, "foreground", ...textColors.plain, "surface", "background", "white", "black"],
  ];
}
