// The changes that might mend a mistake, from the likeliest to be what the author meant.
import type { Theme } from "@hueproof/core";
import { fromChannels, fromLch, hueGap, toHex, toLch, wrapRaw } from "@hueproof/core/color";
import { STEPS } from "@hueproof/core/config";
import { emittedName, variableName } from "@hueproof/core/emit";
import { splitClass } from "../../css/class-name";
import type { Paint } from "../../css/paint";
import type { Site } from "../../model/source";
import { fails } from "../measure";
import { type Mistake, variantsOf } from "../mistake";

export interface Candidate {
  /** One or two classes, or a declaration. */
  text: string;
  at: Site;
  isSwap: boolean;
  /** Whether it changes the design, and so is not made unasked. */
  isDrastic?: boolean;
  /** Whether it puts one of Tailwind's own colors where the project had a token. */
  dropsToken?: boolean;
  /** For a change in a stylesheet or a `style`: the new color, or the class whose color it is. */
  value?: string;
  applied?: string;
}

export interface Palette {
  prefix: string;
  theme: Theme | undefined;
}

/** The name in `hover:text-red-500/50!`, and whether the class is important. */
function colorOf(
  paint: Paint | undefined,
  root: string,
): { name: string; alpha: string; bang: string } | undefined {
  const utility = splitClass(paint?.name?.text ?? paint?.site?.text ?? "")[1];
  const [, name, alpha = ""] = new RegExp(`^!?${root}-(.+?)(/[\\d.[\\]%]+)?!?$`).exec(utility) ?? [];
  return name ? { name, alpha, bang: /^!|!$/.test(utility) ? "!" : "" } : undefined;
}

/** The other steps of a color's ramp, the nearest first. */
function rampOf(name = "", reach = STEPS.length): string[] {
  const [, family, step] = /^(.+)-(\d+)$/.exec(name) ?? [];
  const others = family ? STEPS.filter((one) => one !== Number(step)) : [];
  return others
    .toSorted((a, b) => Math.abs(a - Number(step)) - Math.abs(b - Number(step)) || b - a)
    .filter((one) => Math.abs(one - Number(step)) <= reach * 100)
    .map((one) => `${family}-${one}`);
}

/** A background moves at most this many steps, or it is another design. */
const FILL_REACH = 3;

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

const PALETTE = new RegExp(
  `^(white|black|\\[(?!.*--).*|(${Object.keys(HUES).join("|")}|slate|gray|zinc|neutral|stone|mauve|olive|mist|taupe)-\\d+)(/.*)?$`,
);

/** Whether a color is one that the project has named, in a class or a declaration. */
function isToken(paint: Paint | undefined, name: string | undefined): boolean {
  return name ? !PALETTE.test(name) : !!paint?.variable || !!paint?.site?.text.includes("var(");
}

/** Other colors of a color's hue: its own ramp, or else the one that a palette has for that hue, or shades of a hex. */
function sameHue(paint: Paint | undefined, name: string | undefined, reach?: number): string[] {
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
function namesFor({ failure: { style, pair } }: Mistake, { theme }: Palette): string[][] {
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
        `${fill}-content`,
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
    [...muted, "foreground", "base-content", "surface", "background", "white", "black"],
  ];
}

function declarationsFor(at: Site, names: string[], { theme }: Palette): Candidate[] {
  return names.flatMap((name) => {
    const token = theme && Object.keys(theme.light).find((key) => emittedName(key, theme.output) === name);
    const value =
      theme && token
        ? wrapRaw(`var(${variableName(token, theme.output)})`, theme.output.format)
        : /^(white|black)$/.exec(name)?.[0];
    return value
      ? {
          text: `color: ${value}${at.text.includes("!important") ? " !important" : ""}`,
          at,
          isSwap: true,
          value,
        }
      : [];
  });
}

/** Whether a class is in the source letter for letter, and not put together from pieces. */
export const isWhole = ({ site, name }: Paint): boolean =>
  !!site && (name?.text ?? site.text) === site.text && site.file.text.startsWith(site.text, site.start);

export function candidatesFor(mistake: Mistake, palette: Palette): Candidate[] {
  const { site, culprit, mode, use, failure } = mistake;
  const { textPaint } = failure.style;
  const [fill] = failure.pair.fills;
  const [own, hue, partners, far] = namesFor(mistake, palette);
  const textClass = colorOf(textPaint, "text") ?? colorOf(textPaint, "placeholder");
  const spell = (variants: string[], utility: string): string => {
    const ordered = [palette.prefix, ...variants.filter((one) => one === "dark"), ...variants];
    return [...new Set(ordered.filter(Boolean)), utility].join(":");
  };
  /** Whether a color is set beside the culprit, so that changing it changes nothing elsewhere. */
  const isNear = (paint?: Paint): paint is Paint & { site: Site } =>
    !!paint &&
    isWhole(paint) &&
    (paint === culprit ||
      (paint.box === culprit?.box &&
        paint.site?.file === site.file &&
        Math.abs(paint.site.start - site.start) < 600));
  const swap = (paint: Paint & { site: Site }, utility: string, after = ""): Candidate => ({
    text: [...variantsOf(paint), utility].join(":") + after,
    at: paint.site,
    isSwap: true,
    applied: paint.name ? undefined : spell([], utility),
  });
  if (textPaint.site && !textPaint.name && !textClass && isNear(textPaint))
    return declarationsFor(textPaint.site, [...own, ...partners, ...far], palette);

  const bang = textClass?.bang ?? "";
  const root = colorOf(textPaint, "placeholder") ? "placeholder" : "text";
  const dropsText = (name: string): boolean => isToken(textPaint, textClass?.name) && PALETTE.test(name);
  const swapText = (names: string[], after?: string): Candidate[] =>
    textClass && isNear(textPaint)
      ? names.map((name) => ({
          ...swap(textPaint, `${root}-${name}${bang}`, after),
          dropsToken: dropsText(name),
        }))
      : [];
  const fillColor = fill?.samples ? undefined : colorOf(fill, "bg");
  const swapFill = (names: string[]): Candidate[] =>
    fillColor && isNear(fill) && fill.name
      ? names.map((name) => ({
          ...swap(fill, `bg-${name}${fillColor.alpha}${fillColor.bang}`),
          dropsToken: isToken(fill, fillColor.name) && PALETTE.test(name),
        }))
      : [];
  const anchor = culprit?.name && isWhole(culprit) ? site : use.box.site;
  const add = (variants: string[], names: string[]): Candidate[] =>
    anchor && !use.isRule
      ? names.map((name) => ({
          text: spell(variants, `${root}-${name}${bang}`),
          at: anchor,
          isSwap: false,
          dropsToken: dropsText(name),
        }))
      : [];

  // What the background's classes ask for is what the text must follow.
  const inFill = variantsOf(fill).filter(
    (variant) => fill.box === culprit?.box || /^(dark|(max-)?(\d?xl|sm|md|lg))$/.test(variant),
  );
  const inText = isNear(textPaint) || use.isPlaceholder ? variantsOf(textPaint) : [];
  const narrow = [...inText, ...inFill];
  const isNarrower = narrow.some((variant) => !inText.includes(variant) && variant !== "dark");
  const failsAtRest = use.failures.some(
    (one) =>
      fails(one) &&
      one.style.textPaint.site === textPaint.site &&
      one.pathCondition[0].holds === failure.pathCondition[0].holds &&
      variantsOf(one.pair.fills[0]).length < variantsOf(fill).length,
  );
  const dark = use.hasDark && mode === "dark" && !inText.includes("dark") ? ["dark"] : [];
  const keepDark =
    use.hasDark && mode === "light" && textPaint.name && textPaint.site
      ? ` ${spell(["dark", ...inText], splitClass(textPaint.site.text)[1])}`
      : "";
  const groups = (names: string[]): Candidate[][] => {
    const edits = [swapText(names), isNear(textPaint) && !isNarrower ? [] : add(narrow, names)];
    return [
      ...(isNarrower && !failsAtRest ? edits.toReversed() : edits),
      dark.length ? add([...dark, ...narrow], names) : [],
      keepDark ? swapText(names, keepDark) : [],
      // A color that a component sets for one state is overridden only in that state.
      !isNear(textPaint) && textPaint.box === culprit?.box && variantsOf(textPaint).length
        ? add([...variantsOf(textPaint), ...inFill], names)
        : [],
    ];
  };
  const action = failure.pathCondition.find(
    ({ test, holds }) => holds && /^@(press|focus|pointer)/.test(test.subject),
  )?.test.subject;
  const state = { "@press": "active", "@focus": "focus", "@pointer": "hover" }[action ?? ""];
  const fade = failure.pair.fades.find(
    (one) => one.name && (one.box === use.box || isNear(one)) && isWhole(one),
  );
  const drastic = (group: Candidate[]): Candidate[] => group.map((one) => ({ ...one, isDrastic: true }));
  const hasHue = !!textPaint.color && toLch(fromChannels(textPaint.color)).c >= GRAY;
  const inOtherHue = (names: string[]): Candidate[][] =>
    hasHue ? groups(names).map(drastic) : groups(names);
  const unfade =
    fade?.site && colorOf(fade, "opacity")
      ? [60, 70, 80, 90, 100].map((step) => swap({ ...fade, site: fade.site as Site }, `opacity-${step}`))
      : [];
  return [
    fade === culprit ? unfade : [],
    ...groups(own),
    culprit === fill && !isNear(textPaint) ? swapFill(rampOf(fillColor?.name, FILL_REACH)) : [],
    ...groups(hue),
    ...inOtherHue(partners),
    swapFill(sameHue(fill, fillColor?.name, FILL_REACH)),
    ...inOtherHue(far),
    drastic(state ? add([...dark, ...narrow, state], far) : []),
    // Where no text color will do, the fault is in the opacity or the background.
    fade === culprit ? [] : unfade,
    drastic(swapFill(["surface", "background", "foreground", "white", "black"])),
    fill?.box === use.box
      ? []
      : ["white", "black"].flatMap((name) =>
          add(inText, [name]).map((one) => ({
            ...one,
            isDrastic: true,
            text: one.text.replace(`${root}-`, "bg-"),
          })),
        ),
  ].flat();
}
