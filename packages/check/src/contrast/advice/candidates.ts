// The changes that might mend a mistake, from the likeliest to be what the author meant.
import { fromChannels, toLch, wrapRaw } from "@hueproof/core/color";
import { emittedName, variableName } from "@hueproof/core/emit";
import { splitClass } from "../../css/class-name";
import type { Paint } from "../../css/paint";
import type { Site } from "../../model/source";
import { fails } from "../measure";
import { type Mistake, variantsOf } from "../mistake";
import {
  colorOf,
  FILL_REACH,
  GRAY,
  isToken,
  namesFor,
  PALETTE,
  type Palette,
  rampOf,
  sameHue,
} from "./colors";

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

function candidatesIn(mistake: Mistake, palette: Palette): Candidate[] {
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
  const inText = isNear(textPaint) || use.pseudo === "placeholder" ? variantsOf(textPaint) : [];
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

export function candidatesFor(mistake: Mistake, palette: Palette): Candidate[] {
  const candidates = candidatesIn(mistake, palette);
  if (mistake.use.pseudo !== "selection") return candidates;
  // Text that passes until it is selected keeps its color at rest.
  const isForHighlight = ({ text, at, value, applied }: Candidate): boolean =>
    value || applied
      ? at === mistake.site
      : text.split(" ").every((name) => splitClass(name)[0].includes("selection"));
  return candidates.filter(isForHighlight);
}
