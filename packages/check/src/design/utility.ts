// What one of Tailwind's utilities sets, of the properties that bear on contrast.
import { HOLE } from "../read/tree";
import { type Setting, settingsOf } from "./declaration";
import { splitAt } from "./selector";
import type { Tailwind } from "./tailwind";

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** The first word of every utility of Tailwind 4 that takes a value, and of hueproof's own. */
const ROOTS =
  words(`inset top right bottom left start end z order col row m mx my ms me mbs mbe mt mr mb ml p px py ps
  pe pbs pbe pt pr pb pl line block inline flex aspect max min size w h shrink grow basis border origin perspective
  translate scale rotate skew transform zoom cursor scroll list columns auto grid gap space accent caret divide scrollbar
  tab rounded from via to fill stroke object indent align font placeholder decoration animate drop transition delay
  duration ease will content contain leading tracking outline underline shadow ring @container not pointer isolation
  float clear box table flow field caption backface touch select resize snap appearance scheme break place items justify
  self overflow overscroll hyphens whitespace wrap normal no forced subpixel slashed lining oldstyle proportional
  tabular diagonal stacked radial`);

const BARE =
  words(`isolate container @container resize truncate uppercase lowercase capitalize italic underline overline
  antialiased ordinal border rounded shadow ring outline transition transform filter grow shrink group peer`);

const DISPLAY =
  /^(inline-)?(block|flex|grid|table)$|^(inline|contents|flow-root|list-item|table-(cell|row|caption))$/;
const FILTER =
  /^(blur|brightness|contrast|grayscale|hue-rotate|invert|saturate|sepia|backdrop|mix-blend|mask|text-shadow|filter)(-|$)/;
const NOT_A_TEXT_COLOR = /^(left|center|right|justify|start|end|wrap|nowrap|balance|pretty|ellipsis|clip)$/;
const NOT_A_BACKGROUND =
  /^(fixed|local|scroll|auto|cover|contain|center|no-repeat|(top|bottom|left|right|repeat|clip|origin|blend|size|position)(-.*)?)$/;
const IMAGE = /^(linear|radial|conic|gradient|noise)(-|$)|^[[(](image:|url:)|(url|gradient|image-set)\(/;
const LENGTH = /^(length:|[\d.]|(calc|clamp|min|max)\()/;

const KEYWORDS: Record<string, string> = {
  transparent: "transparent",
  current: "currentcolor",
  inherit: "inherit",
};

/** A negative margin this large, in Tailwind's steps, pulls an element over its neighbor. */
const OVERLAP = 8;

/** The CSS of `[…]` or `(--name)`. */
function arbitrary(text: string): string | undefined {
  if (/^\(.*\)$/.test(text)) return text.slice(1, -1).replace(/--.*/, "var($&)");
  if (!/^\[.*\]$/.test(text)) return;
  return text.slice(1, -1).replace(/var\(--[\w-]+|_/g, (match) => (match === "_" ? " " : match));
}

function opacityOf(text: string): number | undefined {
  const value = arbitrary(text) ?? `${text}%`;
  if (!/^[\d.]+%?$/.test(value)) return;
  return Number.parseFloat(value) / (value.endsWith("%") ? 100 : 1);
}

function colorOf(
  name: string,
  modifier: string | undefined,
  namespace: string,
  { keys }: Tailwind,
): string | undefined {
  const color = Object.hasOwn(KEYWORDS, name)
    ? KEYWORDS[name]
    : (arbitrary(name)?.replace(/^color:/, "") ??
      keys.get(`--${namespace}-${name}`) ??
      keys.get(`--color-${name}`));
  if (!color || modifier === undefined) return color;
  const opacity = opacityOf(modifier);
  return opacity === undefined ? undefined : `color-mix(in oklab, ${color} ${opacity * 100}%, transparent)`;
}

function textSettings(name: string, modifier: string | undefined, tailwind: Tailwind): Setting[] {
  if (NOT_A_TEXT_COLOR.test(name)) return [];
  const custom = arbitrary(name);
  if (custom && LENGTH.test(custom)) return [{ property: "size", value: custom.replace(/^length:/, "") }];
  const color = colorOf(name, modifier, "text-color", tailwind);
  const size = tailwind.keys.get(`--text-${name}`);
  if (color || !size) return [{ property: "color", value: color }];
  const weight = tailwind.keys.get(`--text-${name}--font-weight`);
  return [{ property: "size", value: size }, ...(weight ? [{ property: "weight", value: weight }] : [])];
}

function backgroundSettings(name: string, modifier: string | undefined, tailwind: Tailwind): Setting[] {
  if (name === "clip-text") return settingsOf("background-clip", "text");
  if (name === "none") return [{ property: "image", value: "none" }];
  if (IMAGE.test(name)) return [{ property: "image" }];
  const value = colorOf(name, modifier, "background-color", tailwind);
  if (!value && NOT_A_BACKGROUND.test(name)) return [];
  // A name that is not known may be a color or an image.
  return value || modifier
    ? [{ property: "background", value }]
    : [{ property: "background" }, { property: "image" }];
}

/** A utility's settings, or nothing if it is not one of Tailwind's. */
export function utilitySettings(utility: string, tailwind: Tailwind): Setting[] | undefined {
  const [base = "", modifier] = splitAt(utility.replace(/^-/, ""), /\//);
  const [, root, name = ""] = /^([^-]*)(?:-(.*))?$/s.exec(base) as RegExpExecArray;
  const set = (property: string, value?: string): Setting[] => [{ property, value }];
  const [, property, value] = /^([\w-]+):(.*)$/.exec(arbitrary(base) ?? "") ?? [];
  if (property) return settingsOf(property, modifier || value.includes(HOLE) ? undefined : value);
  if (FILTER.test(base))
    return settingsOf("filter", /-(none|normal)$|^filter$/.test(base) ? "none" : undefined);
  if (name && root === "text") return textSettings(name, modifier, tailwind);
  if (name && root === "bg") return backgroundSettings(name, modifier, tailwind);
  if (name && root === "opacity") return set("opacity", opacityOf(name)?.toString());
  if (name && root === "font") {
    const weight = /^\[(\d+)\]$/.exec(name)?.[1] ?? tailwind.keys.get(`--font-weight-${name}`);
    return weight || name.includes(HOLE) ? set("weight", weight) : [];
  }
  if (base === "hidden" || DISPLAY.test(base)) return set("display", base === "hidden" ? "none" : base);
  if (/^((in)?visible|collapse)$/.test(base)) return set("visibility", base === "visible" ? base : "hidden");
  if (base.endsWith("sr-only")) return set("clip", base === "sr-only" ? "all" : "none");
  if (/^(static|fixed|absolute|relative|sticky)$/.test(base)) return set("position", base);
  if (base === "cursor-not-allowed") return set("cursor", "not-allowed");
  if (
    utility.startsWith("-") &&
    /^(m[ty]?|translate-y|top)-/.test(base) &&
    !(Number(base.split("-").at(-1)) < OVERLAP)
  ) {
    return name === "px" ? [] : set("overlap", "yes");
  }
  return (name ? ROOTS : BARE).has(root) ? [] : undefined;
}
