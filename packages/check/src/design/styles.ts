// What the user's own stylesheets do to elements and variables. They are never a source of an element's
// colors, as the check cannot tell which pages load them, but they are a reason to doubt what a class says.
import type { Output } from "@hueproof/core/theme";
import { parseClass } from "./class";
import { ANY_COLORS, ORIGIN, type Setting, settingsOf } from "./declaration";
import {
  type Context,
  compoundsOf,
  contextOf,
  isDisabled,
  isPseudoElement,
  keysOf,
  modeOfAtRule,
} from "./selector";
import type { Property, Rule, Sheet } from "./sheet";
import type { Tailwind } from "./tailwind";

/** A variable's value on the page's root, or in a mode's or a theme's scope. */
export interface Definition extends Context {
  value?: string;
  /** Whether an element inside the page can take it on, as it can `.dark`. */
  isScope: boolean;
  isLayered: boolean;
  sheet: number;
}

export interface Effect extends Setting {
  rank: number[];
  /** The keys, one of which an ancestor must have. */
  under?: string[];
}

export interface Styles {
  definitions: Map<string, Definition[]>;
  /** By the key that an element must have. */
  effects: Map<string, Effect[]>;
  /** Every class that a selector names, as its key. */
  classes: Set<string>;
}

/** A positioned pseudo-element with a background may lie behind its element's text. */
const isBackdrop = (settings: Setting[]): boolean =>
  settings.some(({ property }) => property === "position") &&
  settings.some(({ property }) => property === "background" || property === "image");

const IS_SAFE_TO_KNOW = /^(size|weight|position|image|display|effect.*)$/;

export function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function settingsIn({ name, value }: Property, tailwind: Tailwind): Setting[] {
  if (name !== "@apply") return settingsOf(name, value);
  return value.split(/\s+/).flatMap((text) => {
    const { variants, names, settings = ANY_COLORS } = parseClass(text, tailwind);
    if (!variants || (variants.pseudo && !/before|after/.test(variants.pseudo))) return [];
    if (variants.pseudo)
      return settings.some(({ property }) => property === "background") ? [{ property: "image" }] : [];
    return names.length ? settings.map(({ property }) => ({ property })) : settings;
  });
}

export function describeStyles(sheets: Sheet[], tailwind: Tailwind, output: Output): Styles {
  const styles: Styles = { definitions: new Map(), effects: new Map(), classes: new Set() };

  function addSelector(selector: string, { within, properties }: Rule, sheet: number): void {
    for (const [name] of selector.matchAll(/\.[\w-]+/g)) styles.classes.add(name);
    const compounds = compoundsOf(selector);
    const subject = compounds.at(-1) ?? "";
    if (isDisabled(selector) || within.some((head) => /^media print|forced-colors/.test(head))) return;
    const keys = keysOf(subject);
    if (isPseudoElement(subject)) {
      const rank = [1, ORIGIN.inline];
      if (!isBackdrop(properties.flatMap((property) => settingsIn(property, tailwind)))) return;
      for (const key of keys) append(styles.effects, key, { property: "image", rank });
      return;
    }

    const conditions = within.filter((head) => !head.startsWith("layer"));
    const isLayered = conditions.length < within.length;
    const contexts = compounds.map((compound) => contextOf(compound, output));
    const ancestor = compounds.slice(0, -1).findLast((_, i) => !contexts[i]);
    const under = ancestor && !/[+~]/.test(selector) ? keysOf(ancestor) : undefined;
    const isPlain = !conditions.length && /^(:root|[.#]?[\w-]+)$/.test(selector);
    const isOnRoot = !contexts.includes(undefined) || keys.includes("html") || keys.includes("body");
    for (const property of properties) {
      for (const { property: name, value } of settingsIn(property, tailwind)) {
        if (name.startsWith("--") && isOnRoot) {
          const modes = conditions.map(modeOfAtRule);
          const isKnown = !contexts.includes(undefined) && !modes.includes(undefined);
          append(styles.definitions, name, {
            ...Object.assign({ mode: modes[0] }, ...contexts),
            value: isKnown ? value : undefined,
            isScope: !conditions.length && !/^(html|body|:root|:host)/.test(subject),
            isLayered,
            sheet,
          });
          continue;
        }
        // Text that a rule hides only some of the time is still read at other times.
        if (/^(display|visibility)$/.test(name) && !isPlain) continue;
        const rank = [
          Number(property.isImportant),
          isLayered ? ORIGIN.layer : ORIGIN.sheet,
          Number(keys[0]?.[0] === "."),
        ];
        const isHarmless = name === "opacity" ? value === "1" : name === "image" && value === "none";
        const isKnown =
          isHarmless || (isPlain && IS_SAFE_TO_KNOW.test(name)) || value === "inherit" || name === "position";
        for (const key of keys)
          append(styles.effects, key, { property: name, value: isKnown ? value : undefined, rank, under });
      }
    }
  }

  for (const [index, { rules }] of sheets.entries()) {
    for (const rule of rules) for (const selector of rule.selectors) addSelector(selector, rule, index);
  }
  return styles;
}
