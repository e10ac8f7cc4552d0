// Classes, inline styles and rules all come down to declarations, which compete as in the cascade.
import type { Condition } from "../condition";
import type { Span } from "../read/tree";
import type { Context } from "./selector";

/** Where a declaration comes from, weakest first. */
export const ORIGIN = { browser: 0, layer: 1, utility: 2, sheet: 3, inline: 4 } as const;

/** The class or the CSS declaration that the user wrote. */
export interface Source extends Span {
  /** For a class, what stands before the utility: `dark:hover:`. */
  variants?: string[];
  /** The color that a class names, less its opacity. */
  color?: string;
  isMerged?: boolean;
}

/**
 * A value for one of the properties that bear on contrast. These are `color`, `background`, `image`, `size`,
 * `weight`, `opacity`, `display`, `visibility`, `position`, a custom property, and `effect…` for anything
 * that changes pixels in a way the check cannot work out.
 */
export interface Setting {
  property: string;
  /** Missing if it is not known. */
  value?: string;
}

export interface Declaration extends Setting, Context {
  when: Condition;
  /** The interactions that it needs, such as `hover`, or that it rules out: `not-hover`. */
  states: string[];
  /** Importance, origin, specificity, then order. The first difference decides. */
  rank: number[];
  source?: Source;
  /** The offset of its rule, if it is in a stylesheet. */
  ruleStart?: number;
}

export const declare = (setting: Setting, origin: number, when: Condition = true): Declaration => ({
  ...setting,
  when,
  states: [],
  rank: [0, origin, 0],
});

/** What a class or a component that the check does not know may set. */
export const ANY_COLORS: Setting[] = [{ property: "color" }, { property: "background" }];

const NAMES: Record<string, string> = {
  color: "color",
  "background-color": "background",
  "background-image": "image",
  "font-size": "size",
  "font-weight": "weight",
  opacity: "opacity",
  display: "display",
  visibility: "visibility",
  position: "position",
};

const EFFECT =
  /^(-webkit-)?(filter|backdrop-filter|mix-blend-mode|text-shadow|text-stroke(-width)?|text-fill-color|background-clip|mask(-image)?)$/;
const NO_EFFECT = /^(none|normal|initial|unset|0|(border|padding|content)-box|drop-shadow\(.*\))$/;

/** What a CSS declaration sets. */
export function settingsOf(property: string, written: string | undefined): Setting[] {
  const value = written?.replace(/\s*!important$/i, "");
  if (property.startsWith("--")) return [{ property, value }];
  if (Object.hasOwn(NAMES, property)) return [{ property: NAMES[property], value }];
  if (property === "font") return value === "inherit" ? [] : [{ property: "size" }, { property: "weight" }];
  if (property === "all") return ANY_COLORS;
  if (property === "background") {
    // Anything but a lone color fails to read as one, and so is unknown.
    return [
      { property: "background", value: value === "none" ? "transparent" : value },
      { property: "image", value: "none" },
    ];
  }
  return EFFECT.test(property)
    ? [{ property: `effect-${property}`, value: NO_EFFECT.test(value ?? "") ? "none" : undefined }]
    : [];
}

/** Tailwind's order for two classes that set one property: by name, with numbers compared as numbers. */
function compareNames(a: string, b: string): number {
  const pad = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(9, "0"));
  return pad(a) < pad(b) ? -1 : 1;
}

/** The declaration that wins, of one and a later one. */
export function stronger(earlier: Declaration, later: Declaration): Declaration {
  for (let i = 0; i < Math.max(earlier.rank.length, later.rank.length); i++) {
    const difference = (later.rank[i] ?? 0) - (earlier.rank[i] ?? 0);
    if (difference) return difference > 0 ? later : earlier;
  }
  if (earlier.value === later.value) return later;
  const [a, b] = [earlier.source, later.source];
  if (!a || !b) return a ? earlier : b ? later : { ...later, value: undefined };
  if (!a.variants || !b.variants) return later;
  if (a.variants.join() !== b.variants.join()) return { ...later, value: undefined };
  return (a.isMerged && b.isMerged) || compareNames(a.text, b.text) < 0 ? later : earlier;
}
