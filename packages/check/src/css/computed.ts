// A box's computed style in one situation, from its parent's.
import type { ModeName } from "@hueproof/core/config";
import { HOLE } from "../model/class-list";
import type { Ask, Condition } from "../model/condition";
import type { Reason } from "../model/finding";
import { equalsText } from "../model/logic";
import { INLINE } from "./cascade";
import { splitClass } from "./class-name";
import { CLEAR, paintedColor, withScheme } from "./color";
import type { AppliedDeclaration, Declared, Trace } from "./declared";
import { applyFont, type Font } from "./font";
import { colorsOf } from "./gradient";
import { DARK } from "./media";
import { mayOverlap } from "./overlap";
import { type Layer, type Paint, paintKey, stack } from "./paint";
import { GRADIENT_STOPS } from "./rule-set";
import { INHERITS, numberOf, splitAt } from "./value";

export interface Style extends Font {
  textPaint: Paint;
  layer: Layer;
  /** On a `<select>` that drops down: what its list is painted on. */
  listLayer?: Layer;
  isVisible: boolean;
  /** A filter, a blend mode or a stroke, here or further out. */
  isFiltered?: boolean;
  isShadowed?: boolean;
  /** Whether `light-dark()` takes its second color. */
  isDarkScheme?: boolean;
  /** The mode and the theme, where a scope sets them apart from the page's. */
  mode?: ModeName;
  theme?: string;
}

/** What a box's style needs beside its declarations. */
export interface Surroundings {
  parent?: Declared;
  cover: Condition;
  /** The classes that may paint anything. */
  unknownClasses: { text: string; when: Condition; why: Reason }[];
  themes: string[];
}

export const styleKey = (style: Style): string =>
  `${paintKey(style.textPaint)} ${style.layer.key} ${style.listLayer?.key} ${style.size} ${style.weight} ${style.isVisible} ${style.isFiltered} ${style.isShadowed} ${style.isDarkScheme} ${style.mode} ${style.theme}`;

const unknownPaint = (reason: Reason["reason"], detail?: string): Paint => ({ why: { reason, detail } });

export function pageStyle(lacks: string | undefined, isWhole: boolean): Style {
  const unread = unknownPaint("stylesheet", lacks);
  return {
    textPaint: lacks ? unread : { color: [0, 0, 0, 1] },
    layer: stack(lacks ? unread : isWhole ? { color: [255, 255, 255, 1] } : unknownPaint("route")),
    size: 16,
    rem: 16,
    weight: 400,
    isVisible: true,
  };
}

/** The page under a dark `color-scheme`, as Chromium paints it. */
const DARK_CANVAS = "#121212";

const SYSTEM_COLOR = /^(LinkText|Field(Text)?|Canvas(Text)?|Mark|Button\w+)$/i;

function origin(
  found: AppliedDeclaration,
  declared: Declared,
  ask: Ask,
  { setter, variable }: Trace = {},
): Paint {
  const own = declared.classOf(found, ask);
  // `btn-primary` says more of a color than the `btn` that paints it.
  const owned =
    found.site || /^(text|bg)-|^\[/.test(splitClass(own?.name.text ?? "")[1]) ? own : (setter ?? own);
  const name = found.site ? undefined : owned?.name;
  return {
    site: found.site ?? name?.site,
    name,
    box: name ? owned?.box : declared.box,
    when: found.when,
    rule: found.indexed.rule.site,
    variable,
    isHighlight: found.indexed.pseudo === "selection",
  };
}

/** The color that a property sets, or nothing if it leaves that to the parent. */
function paintOf(
  property: string,
  declared: Declared,
  style: Style,
  unknownClass: Reason | undefined,
  ask: Ask,
): Paint | undefined {
  const found = declared.winner(property, ask);
  const isSpecific = found && (found.indexed.className || found.indexed.layer === INLINE);
  if (unknownClass && !isSpecific) return { why: unknownClass };
  if (!found) return;
  const trace: Trace = {};
  const value = declared.resolve(found.value, ask, trace);
  const isText = property !== "background-color";
  if (
    value === null ||
    value === "" ||
    (value && (isText ? INHERITS : /^(unset|initial|inherit)$/).test(value))
  )
    return;
  const paint = origin(found, declared, ask, trace);
  const current = style.textPaint.color;
  const [page, text] = style.isDarkScheme ? [DARK_CANVAS, "white"] : ["white", "black"];
  const plain = value?.replace(/^(canvastext|initial)$/i, text).replace(/^canvas$/i, page);
  paint.color = plain ? paintedColor(withScheme(plain, !!style.isDarkScheme, current)) : undefined;
  if (paint.color) return paint;
  const why = value && /currentcolor/i.test(value) && style.textPaint.why;
  return {
    ...paint,
    why: why || { reason: SYSTEM_COLOR.test(value ?? "") ? "browser" : "value", detail: found.value },
  };
}

/** What a box's background images paint, if they paint anything. */
function imageOf(declared: Declared, style: Style, ask: Ask): Paint | undefined {
  // The arrow of a <select> is beside its text.
  const found = declared.may("background-image", /^(?!none$)/) && declared.winner("background-image", ask);
  if (!found || (declared.box.tag === "select" && !found.value?.includes("gradient("))) return;
  if (found.value?.includes(`var(${GRADIENT_STOPS})`) && !declared.winner(GRADIENT_STOPS, ask)) return;
  const images = declared.resolve(found.value, ask);
  if (images === null) return;
  const [sizes, repeats] = ["size", "repeat"].map((part) =>
    splitAt(declared.value(`background-${part}`, ask) || "auto", /,/),
  );
  const layers = splitAt(images ?? "unknown()", /,/).map((image, i) => ({
    image,
    size: sizes[i % sizes.length],
    repeat: repeats[i % repeats.length],
  }));
  const samples = colorsOf(layers, (color) => withScheme(color, !!style.isDarkScheme, style.textPaint.color));
  if (!samples) return unknownPaint("image");
  if (samples.every((color) => !color[3])) return;
  return { ...origin(found, declared, ask), color: samples.toSorted((a, b) => a[3] - b[3])[0], samples };
}

/** The opacity at which an animation leaves a box, if it does. */
function animatedOpacity(declared: Declared, ask: Ask): string | undefined {
  const words = ["animation", "animation-name", "animation-fill-mode"].flatMap((property) =>
    splitAt(declared.value(property, ask) ?? "", /[\s,]/),
  );
  if (!words.some((word) => word === "forwards" || word === "both")) return;
  return words.map((word) => declared.cascade.endOpacities.get(word)).findLast(Boolean);
}

function applyEffects(style: Style, declared: Declared, ask: Ask): void {
  const { properties } = declared;
  if (properties.has("filter"))
    style.isFiltered ||= !/^(none|(drop-shadow\(.*\)|blur\(0\w*\)|\s)*)$/.test(
      declared.value("filter", ask) ?? "",
    );
  if (properties.has("mix-blend-mode"))
    style.isFiltered ||= (declared.value("mix-blend-mode", ask) ?? "normal") !== "normal";
  // A hairline under the letters is no backdrop for them.
  const shadow = properties.has("text-shadow") ? declared.value("text-shadow", ask) : null;
  const stroke = ["-webkit-text-stroke", "-webkit-text-stroke-width"]
    .map((property) => declared.value(property, ask))
    .find((value) => value !== null);
  if (stroke !== undefined && !/^(0(px)?(\s|$)|unset|initial)/.test(stroke)) style.isFiltered = true;
  if (shadow !== null) style.isShadowed = !/^(none|0 0?\.\d+px [a-z#])/.test(shadow ?? "");
}

function applyScopes(style: Style, declared: Declared, themes: string[], ask: Ask): void {
  const { box, cascade } = declared;
  const scheme = declared.value("color-scheme", ask);
  if (scheme) style.isDarkScheme = scheme.includes("dark") && (!scheme.includes("light") || ask(DARK));
  if (box.tag === "html") return;
  const theme = box.attribute("data-theme");
  for (const mode of ["light", "dark"] as const) {
    const isByClass = cascade.dark.classes.size > 0 && box.named(mode)?.some(({ when }) => ask(when));
    if (
      cascade.dark.isUsed &&
      (isByClass || (theme && cascade.dark.attributes.size && ask(equalsText(theme, mode))))
    )
      style.mode = mode;
  }
  if (theme) style.theme = themes.find((name) => ask(equalsText(theme, name))) ?? style.theme;
}

function isHidden(declared: Declared, ask: Ask): boolean {
  if (declared.may("display", /^none$/) && declared.value("display", ask) === "none") return true;
  // Text for screen readers alone.
  return ["clip", "clip-path"].some(
    (property) =>
      declared.may(property, /^(rect\([01]|inset\(50%)/) &&
      /^(rect\([01]|inset\(50%)/.test(declared.value(property, ask) ?? ""),
  );
}

export const LIST_PART = /^(select|optgroup|option)$/;

/** A drop-down's list is a window of its own, with the control's color over the browser's. Nothing of the page shows through. */
function listLayerOf({ box }: Declared, fill: Paint | undefined, { isDarkScheme }: Style): Layer | undefined {
  if (box.attribute("multiple") !== undefined || box.attribute("size") !== undefined) return;
  const window = stack(isDarkScheme ? unknownPaint("browser") : { color: [255, 255, 255, 1] });
  return fill && fill.color?.[3] !== 0 ? stack(fill, window) : window;
}

/** Gives nothing for a box that is not shown. */
export function computeStyle(
  declared: Declared,
  outer: Style,
  around: Surroundings,
  ask: Ask,
): Style | undefined {
  if (isHidden(declared, ask)) return;
  const { box } = declared;
  const faded = declared.winner("opacity", ask);
  const opacity = faded
    ? numberOf(declared.resolve(animatedOpacity(declared, ask) ?? faded.value, ask), { rem: 16, whole: 1 })
    : 1;
  if (opacity === 0) return;
  const style = { ...outer };
  if (outer.listLayer && LIST_PART.test(box.tag))
    [style.layer, style.listLayer] = [outer.listLayer, undefined];
  const visibility = declared.value("visibility", ask);
  if (visibility) style.isVisible = visibility === "visible" || (outer.isVisible && visibility === "inherit");
  applyScopes(style, declared, around.themes, ask);
  applyFont(style, declared, ask);
  applyEffects(style, declared, ask);
  // What is not known of the page in a light scheme is not known in a dark one.
  if (box.tag === "html" && style.isDarkScheme) {
    if (style.textPaint.color) style.textPaint = { color: [255, 255, 255, 1] };
    if (style.layer.fill.color) style.layer = stack({ color: paintedColor(DARK_CANVAS) });
  }

  const foreign: Reason | undefined =
    box.foreign === undefined
      ? undefined
      : box.foreign
        ? { reason: "library", detail: box.foreign }
        : { reason: "unused" };
  if (
    box.foreign &&
    /head(ing|line)|title|display|typography|\bH[1-4]/i.test(box.foreign) &&
    !declared.properties.has("font-size")
  )
    style.size = undefined;
  const unknownFor = (other: string): Reason | undefined =>
    foreign ??
    around.unknownClasses.find(
      ({ text, when }) => !(text.includes(HOLE) && text.includes(other)) && ask(when),
    )?.why;
  style.textPaint = paintOf("color", declared, style, unknownFor("bg-"), ask) ?? style.textPaint;
  if (declared.properties.has("-webkit-text-fill-color"))
    style.textPaint = paintOf("-webkit-text-fill-color", declared, style, undefined, ask) ?? style.textPaint;

  let image = imageOf(declared, style, ask);
  let fill = image?.why ? image : paintOf("background-color", declared, style, unknownFor("text-"), ask);
  if (declared.may("background-clip", /text/) && declared.value("background-clip", ask) === "text") {
    if (style.textPaint.color?.[3] === 0) style.textPaint = unknownPaint("image");
    [fill, image] = [undefined, undefined];
  }
  if (box.tag === "select") style.listLayer = listLayerOf(declared, fill, style);
  const backdrop = declared.may("backdrop-filter", /./) && declared.value("backdrop-filter", ask);
  if (backdrop && /(invert|brightness|contrast|sepia|hue-rotate)\(/.test(backdrop))
    style.layer = stack(unknownPaint("effect"), style.layer);
  if (opacity === undefined) style.isFiltered = true;
  const isOpaque = [fill, image].some((one) => one && (one.color?.[3] ?? 1) === 1) && opacity === 1;
  if (!isOpaque && mayOverlap(declared, around.parent, ask))
    style.layer = stack(unknownPaint("overlap"), style.layer);
  if (faded && opacity !== undefined && opacity < 1)
    style.layer = stack(fill ?? { color: CLEAR }, style.layer, opacity, origin(faded, declared, ask));
  else if (fill && fill.color?.[3] !== 0) style.layer = stack(fill, style.layer);
  if (image?.samples) style.layer = stack(image, style.layer);
  if (ask(around.cover)) style.layer = stack(unknownPaint("overlap"), style.layer);
  return style;
}

/** The style of selected text. A highlight changes the two colors, and nothing else. */
export function selectedStyle(declared: Declared, outer: Style, ask: Ask): Style | undefined {
  const [text, fill] = ["color", "background-color"].map((property) =>
    paintOf(property, declared, outer, undefined, ask),
  );
  // With neither, the browser picks a pair of its own.
  if (!text && !fill) return;
  const layer = fill && fill.color?.[3] !== 0 ? stack(fill, outer.layer) : outer.layer;
  return { ...outer, textPaint: text ?? outer.textPaint, layer };
}
