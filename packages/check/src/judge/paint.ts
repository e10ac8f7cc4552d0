// The two colors that a browser would paint for an element's text, in one situation.
import { fromChannels, type Rgb } from "@hueproof/core/color/rgb";
import { luminance, ratioOf } from "@hueproof/core/color/wcag";
import type { ModeName } from "@hueproof/core/config/types";
import { holds, type World } from "../condition";
import { CLEAR, paintedColor, type Rgba } from "../design/color";
import { type Declaration, stronger } from "../design/declaration";
import type { Design } from "../design/design";
import type { Place } from "../design/place";
import { lengthOf } from "../design/tailwind";
import type { Box } from "./box";

export type Level = "AA" | "AAA";

export interface State {
  name: "rest" | "hover" | "focus" | "active";
  /** The depth of the element that has the focus. */
  focused?: number;
}

export interface Situation {
  page: Place;
  state: State;
  world: World;
}

export interface Pair {
  foreground: Rgb;
  background: Rgb;
  ratio: number;
  required: number;
  /** The mode and theme at the element, which a scope may set apart from the page's. */
  place: Place;
  text: Declaration;
  /** The backgrounds that show through to the text, nearest first. */
  fills: Declaration[];
}

/** `exempt` is hidden or disabled. */
export type Outcome = Pair | "unknown" | "exempt";

/** WCAG 2.2, 1.4.3 and 1.4.6: the ratios for text, and for large text. */
const REQUIRED: Record<Level, [number, number]> = { AA: [4.5, 3], AAA: [7, 4.5] };

/** Large text is 18pt, or 14pt bold. In pixels: */
const [LARGE, LARGE_BOLD] = [24, 18.66];

/** The selectors of `dark:` follow a page as far as dark in light in dark. */
const MOST_MODES = 3;

interface Layer {
  fill?: Declaration;
  /** Missing if it is not known, or an image lies over it. */
  color?: Rgba;
  opacity: number;
  /** Whether it may lie over something other than its parent. */
  isAdrift: boolean;
}

/** A pointer over an element is over its ancestors too, and it is still there while it presses. */
function isIn(needed: string, state: State, depth: number): boolean {
  if (needed.startsWith("not-")) return !isIn(needed.slice(4), state, depth);
  const { name, focused = Number.NaN } = state;
  if (needed.endsWith("hover")) return name === "hover" || name === "active";
  if (needed.endsWith("active")) return name === "active";
  if (needed === "group-focus") return focused < depth;
  if (needed === "group-focus-within") return name === "focus";
  return needed === "focus" ? focused === depth : focused >= depth;
}

/** The mode that `dark:` sees, if that is known. */
function variantMode(place: Place, { theme, tailwind }: Design): ModeName | undefined {
  if (!place.parent) return place.mode;
  const { modes } = place;
  if (tailwind.ownDark) return modes.length === 1 ? place.mode : undefined;
  return modes.length - Number(modes[0] === "light") > MOST_MODES || !theme.output.darkMode
    ? undefined
    : place.mode;
}

function cascade(declarations: Declaration[]): Map<string, Declaration> {
  const winners = new Map<string, Declaration>();
  for (const declaration of declarations) {
    const rival = winners.get(declaration.property);
    winners.set(declaration.property, rival ? stronger(rival, declaration) : declaration);
  }
  return winners;
}

/** The place inside an element, or nothing if it sets a theme that is not known. */
function placeIn({ element }: Box, applied: Declaration[], outer: Place, design: Design): Place | undefined {
  const own = applied.filter(
    ({ property }) => property === "mode" || property === "theme" || property.startsWith("--"),
  );
  if (!own.length) return outer;
  const winners = cascade(own.filter(({ mode = outer.mode }) => mode === outer.mode));
  const { darkMode } = design.theme.output;
  const mode =
    darkMode === "auto" || darkMode === "class"
      ? (winners.get("mode")?.value as ModeName | undefined)
      : undefined;
  const theme = winners.get("theme")?.value;
  if (winners.has("theme") && !theme) return;
  const locals = new Map(
    [...winners].filter(([name]) => name.startsWith("--")).map(([name, { value }]) => [name, value]),
  );
  if (element.name !== "html") return outer.inside({ mode, theme }, locals);
  return design.pageOf(theme ?? outer.theme, mode ?? outer.mode)?.inside({}, locals);
}

function colorAt(place: Place, value: string | undefined, current: Rgba | undefined): Rgba | undefined {
  const text = place.resolve(value);
  if (text === undefined || !/currentcolor/i.test(text))
    return text === undefined ? undefined : paintedColor(text);
  return (
    current &&
    paintedColor(text.replace(/currentcolor/gi, `rgb(${current.slice(0, 3).join(" ")} / ${current[3]})`))
  );
}

/** A premultiplied pixel over a color, then faded. */
function blend(pixel: Rgba, [r, g, b, alpha]: Rgba, opacity: number): Rgba {
  const share = alpha * (1 - pixel[3]);
  return [pixel[0] + r * share, pixel[1] + g * share, pixel[2] + b * share, pixel[3] + share].map(
    (value) => value * opacity,
  ) as Rgba;
}

const isOpaque = (pixel: Rgba): boolean => pixel[3] > 0.9999;

function composite(
  color: Rgba,
  layers: Layer[],
): Pick<Pair, "foreground" | "background" | "fills"> | undefined {
  let [front, back] = [blend(CLEAR, color, 1), CLEAR];
  const fills: Declaration[] = [];
  for (const { fill, color: under, opacity, isAdrift } of layers.toReversed()) {
    if (!isOpaque(back)) {
      if (!under) return;
      if (fill && under[3]) fills.push(fill);
    }
    [front, back] = [blend(front, under ?? CLEAR, opacity), blend(back, under ?? CLEAR, opacity)];
    if (isAdrift && !isOpaque(back)) return;
  }
  return isOpaque(back)
    ? { foreground: fromChannels(front), background: fromChannels(back), fills }
    : undefined;
}

const weightOf = (value?: string): number | undefined =>
  value === "bold" ? 700 : value === "normal" ? 400 : Number(value) || undefined;

const isInherited = (declaration: Declaration): boolean =>
  /^(inherit|unset|currentcolor)$/i.test(declaration.value ?? "");

/** Paints the last of a chain of boxes, each inside the one before. */
export function paint(
  chain: Box[],
  { page, state, world }: Situation,
  design: Design,
  level: Level,
): Outcome {
  let place: Place | undefined = page;
  let text: Declaration | undefined;
  let color: Rgba | undefined;
  let size = design.rem;
  let weight: number | undefined = 400;
  let isVisible = true;
  let isKnown = true;
  const layers: Layer[] = [];

  for (const [depth, box] of chain.entries()) {
    if (holds(box.element.exempt, world)) return "exempt";
    if (!box.declarations.length && !box.isCovered) continue;
    const applied = box.declarations.filter(
      ({ when, states }) => holds(when, world) && states.every((needed) => isIn(needed, state, depth)),
    );
    const here: Place | undefined = placeIn(box, applied, place, design);
    if (!here) return "unknown";
    place = here;
    const mode = variantMode(here, design);
    if (!mode && applied.some((declaration) => declaration.mode)) return "unknown";
    const winners = cascade(
      applied.filter((rule) => (rule.mode ?? mode) === mode && (rule.theme ?? here.theme) === here.theme),
    );
    const read = (property: string): string | undefined => here.resolve(winners.get(property)?.value);
    const isSet = (property: string): boolean =>
      winners.has(property) && !isInherited(winners.get(property) as Declaration);

    const opacity = winners.has("opacity") ? Number(read("opacity")?.replace("%", "e-2")) : 1;
    if (read("display") === "none" || read("clip") === "all" || read("cursor") || opacity === 0)
      return "exempt";
    if (isSet("visibility")) isVisible = read("visibility") === "visible";
    for (const [property, { value }] of winners)
      if (property.startsWith("effect") && value !== "none") isKnown = false;
    if (isSet("size")) size = lengthOf(read("size"), design.rem ?? 0, size);
    if (isSet("weight")) weight = weightOf(read("weight"));
    if (isSet("color")) {
      text = winners.get("color");
      color = colorAt(here, text?.value, color);
    }
    const fill = winners.get("background");
    const isHidden = box.isCovered || (winners.has("image") && read("image") !== "none");
    isKnown &&= !Number.isNaN(opacity);
    layers.push({
      fill,
      color: isHidden ? undefined : fill ? colorAt(here, fill.value, color) : CLEAR,
      opacity: Math.min(opacity, 1),
      isAdrift: winners.has("overlap") || /absolute|fixed/.test(read("position") ?? ""),
    });
  }

  if (!isVisible || color?.[3] === 0) return "exempt";
  const colors = isKnown && color && composite(color, layers);
  if (!colors || !text) return "unknown";
  const ratio = ratioOf(luminance(colors.foreground), luminance(colors.background));
  const [small, large] = REQUIRED[level];
  const mayBeLarge =
    size === undefined || size >= (weight === undefined || weight >= 700 ? LARGE_BOLD : LARGE);
  const isLarge = size !== undefined && size >= (weight !== undefined && weight >= 700 ? LARGE_BOLD : LARGE);
  if (mayBeLarge && !isLarge && ratio >= large && ratio < small) return "unknown";
  return { ...colors, ratio, required: mayBeLarge ? large : small, place, text };
}

export const fails = (outcome: Outcome): boolean =>
  typeof outcome === "object" && outcome.ratio < outcome.required;
