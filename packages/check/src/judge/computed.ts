// An element's computed style in one situation: the cascade on each box, from the outermost in.
import type { ModeName } from "@hueproof/core/config";
import { holds, type World } from "../condition";
import { CLEAR, paintedColor, type Rgba } from "../design/color";
import { type Declaration, stronger } from "../design/declaration";
import type { Design } from "../design/design";
import type { Place } from "../design/place";
import { lengthOf } from "../design/tailwind";
import type { Box } from "./box";
import type { Layer } from "./composite";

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

interface Style {
  place: Place;
  /** The declaration that sets the text's color. */
  text?: Declaration;
  color?: Rgba;
  size?: number;
  weight?: number;
  isVisible: boolean;
  /** False under an effect that the check cannot work out. */
  isKnown: boolean;
  /** The nearest background. */
  layer?: Layer;
}

/** `exempt` is hidden or disabled. */
export type Computed = Style | "unknown" | "exempt";

/** The selectors of `dark:` follow a page as far as dark in light in dark. */
const MOST_MODES = 3;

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

const weightOf = (value?: string): number | undefined =>
  value === "bold" ? 700 : value === "normal" ? 400 : Number(value) || undefined;

const isInherited = (declaration: Declaration): boolean =>
  /^(inherit|unset|currentcolor)$/i.test(declaration.value ?? "");

/** A box's style, from that of its parent. */
function enter(
  outer: Computed,
  box: Box,
  depth: number,
  { state, world }: Situation,
  design: Design,
): Computed {
  if (typeof outer === "string") return outer;
  if (holds(box.element.exempt, world)) return "exempt";
  if (!box.declarations.length && !box.isCovered) return outer;
  const applied = box.declarations.filter(
    ({ when, states }) => holds(when, world) && states.every((needed) => isIn(needed, state, depth)),
  );
  const place = placeIn(box, applied, outer.place, design);
  if (!place) return "unknown";
  const mode = variantMode(place, design);
  if (!mode && applied.some((declaration) => declaration.mode)) return "unknown";
  const winners = cascade(
    applied.filter((rule) => (rule.mode ?? mode) === mode && (rule.theme ?? place.theme) === place.theme),
  );
  const read = (property: string): string | undefined => place.resolve(winners.get(property)?.value);
  const isSet = (property: string): boolean =>
    winners.has(property) && !isInherited(winners.get(property) as Declaration);

  const opacity = winners.has("opacity") ? Number(read("opacity")?.replace("%", "e-2")) : 1;
  if (read("display") === "none" || read("clip") === "all" || read("cursor") || opacity === 0)
    return "exempt";
  let isKnown = outer.isKnown && !Number.isNaN(opacity);
  for (const { property, value } of winners.values())
    if (property.startsWith("effect") && value !== "none") isKnown = false;
  const text = isSet("color") ? winners.get("color") : undefined;
  const color = text ? colorAt(place, text.value, outer.color) : outer.color;
  const fill = winners.get("background");
  const isHidden = box.isCovered || (winners.has("image") && read("image") !== "none");
  return {
    place,
    text: text ?? outer.text,
    color,
    size: isSet("size") ? lengthOf(read("size"), design.rem ?? 0, outer.size) : outer.size,
    weight: isSet("weight") ? weightOf(read("weight")) : outer.weight,
    isVisible: isSet("visibility") ? read("visibility") === "visible" : outer.isVisible,
    isKnown,
    layer: {
      fill,
      color: isHidden ? undefined : fill ? colorAt(place, fill.value, color) : CLEAR,
      opacity: Math.min(opacity, 1),
      isAdrift: winners.has("overlap") || /absolute|fixed/.test(read("position") ?? ""),
      under: outer.layer,
    },
  };
}

/** The styles of ancestors, by situation. Their descendants share them, so a page is not painted once for each. */
const known = new WeakMap<Box, Map<string, Computed>>();

/** The style of the last of a chain of boxes, each inside the one before. */
export function computeStyle(chain: Box[], situation: Situation, design: Design): Computed {
  const { page, state, world } = situation;
  const key = JSON.stringify([page.theme, page.mode, state.name, state.focused, ...world]);
  const ancestorAt = (depth: number): Computed => {
    if (depth < 0) return { place: page, size: design.rem, weight: 400, isVisible: true, isKnown: true };
    const styles = known.get(chain[depth]) ?? new Map<string, Computed>();
    let style = styles.get(key);
    if (!style) {
      style = enter(ancestorAt(depth - 1), chain[depth], depth, situation, design);
      known.set(chain[depth], styles.set(key, style));
    }
    return style;
  };
  const last = chain.length - 1;
  return enter(ancestorAt(last - 1), chain[last], last, situation, design);
}
