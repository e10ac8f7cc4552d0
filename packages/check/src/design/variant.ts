// What Tailwind's variants ask for, and how they rank a class.
import { all, any, type Condition, not } from "../condition";
import type { Declaration } from "./declaration";
import { compoundsOf, keysOf } from "./selector";
import type { Tailwind } from "./tailwind";

export interface Variants extends Pick<Declaration, "when" | "states" | "mode"> {
  specificity: number;
  /** Tailwind sorts classes by the set of their variants, read as a binary number. */
  order: number;
  /** What the class styles, if not its own element: a pseudo-element, or descendants with a key. */
  pseudo?: string;
  descendants?: string[];
}

/** The subject of the conditions that breakpoints make. */
export const SCREEN = "@screen";

/** In Tailwind's order. `""` is the place of all variants that are not listed. */
const ORDER = [
  "not",
  "group",
  "peer",
  "structure",
  "focus-within",
  "hover",
  "focus",
  "focus-visible",
  "active",
  "enabled",
  "",
];

const STRUCTURE =
  /^((first|last|only)(-of-type)?|odd|even|visited|target|open|default|checked|indeterminate|placeholder-shown|autofill|optional|required|(user-)?(in)?valid|read-only|empty)$/;
const PSEUDO_ELEMENT =
  /^(before|after|placeholder|selection|marker|file|backdrop|first-(letter|line)|details-content)$|::/;
const MEDIA = /^(@|(min|max|supports|motion|contrast|pointer|any-pointer)-|\[@|portrait$|landscape$)/;
const OFF_SCREEN = /^(print|starting|forced-colors|inverted-colors)$/;
const STATE = /^(not-)?(group-)?(hover|focus(?:-visible|-within)?|active)(\/.*)?$/;

/** The screens, from the narrowest, at which a breakpoint variant applies. */
function screensOf(variant: string, { breakpoints }: Tailwind): Condition | undefined {
  const index = breakpoints.indexOf(variant.replace(/^max-/, ""));
  if (index < 0) return;
  const wide = any(...breakpoints.slice(index).map((value) => ({ subject: SCREEN, value, isFree: true })));
  return variant.startsWith("max-") ? not(wide) : wide;
}

/** A variant that the check does not model may or may not apply. A group's follows the group's own. */
function conditionOf(variant: string): Condition {
  if (variant.startsWith("not-")) return not(conditionOf(variant.slice(4)));
  if (variant === "even") return not(conditionOf("odd"));
  const name = variant.replace(/^group-|\/[\w-]+$/g, "");
  const [, subject = name, value] = /^((?:aria|data)-\[[\w-]+)=(.*)\]$/.exec(name) ?? [];
  return { subject: `@${subject}`, value };
}

/** Gives nothing for a class that applies only where contrast is not asked for: when disabled, or in print. */
export function readVariants(names: string[], tailwind: Tailwind): Variants | undefined {
  const variants: Variants = { when: true, states: [], specificity: 0, order: 0 };
  const place = (kind: string, after = 0): void => {
    variants.order += 2 ** ((ORDER.includes(kind) ? ORDER.indexOf(kind) : ORDER.length - 1) + after);
  };
  for (const name of names) {
    const [, negated = "", group = "", state] = STATE.exec(name.replace(/^\[&:([\w-]+)\]$/, "$1")) ?? [];
    const screens = screensOf(name, tailwind);
    const descendant =
      /^\[&[_>~+].*\]$/.test(name) && compoundsOf(name.slice(2, -1).replaceAll("_", " ")).at(-1);
    const isEnabled = /^enabled$|^not-.*disabled|disabled=false|:not\(.*disabled/.test(name);
    if (OFF_SCREEN.test(name) || (!isEnabled && /disabled|inert/.test(name))) return;
    if (PSEUDO_ELEMENT.test(name)) variants.pseudo = name;
    else if (descendant || /^(\*\*?|prose-.*)$/.test(name))
      variants.descendants = descendant ? keysOf(descendant) : ["*"];
    else if (name === "dark" || name === "not-dark") {
      variants.mode = name === "dark" ? "dark" : "light";
      variants.specificity += tailwind.ownDark?.specificity ?? 0;
      place(name === "dark" ? "" : "not", name === "dark" ? tailwind.breakpoints.length + 2 : 0);
    } else if (screens !== undefined) {
      variants.when = all(variants.when, screens);
      place("", 2 + tailwind.breakpoints.indexOf(name));
    } else {
      if (state) variants.states.push(negated + group + state.replace("-visible", ""));
      else if (!isEnabled) variants.when = all(variants.when, conditionOf(name));
      if (!MEDIA.test(name)) variants.specificity++;
      const [kind] = /^(not|group|peer)(?=-)/.exec(name) ?? [STRUCTURE.test(name) ? "structure" : name];
      place(kind);
    }
  }
  return variants;
}
