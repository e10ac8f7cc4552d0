// One class as declarations.
import { all } from "../condition";
import { type ClassName, HOLE } from "../read/tree";
import { type Declaration, ORIGIN, type Setting } from "./declaration";
import { splitAt } from "./selector";
import type { Tailwind } from "./tailwind";
import { utilitySettings } from "./utility";
import { readVariants, type Variants } from "./variant";

export interface ParsedClass {
  names: string[];
  utility: string;
  isImportant: boolean;
  /** Missing if the class never applies to what is checked. */
  variants?: Variants;
  /** Missing if the class is not one of Tailwind's. */
  settings?: Setting[];
}

const parsed = new WeakMap<Tailwind, Map<string, ParsedClass>>();

function parse(text: string, tailwind: Tailwind): ParsedClass {
  const names = splitAt(text, /:/);
  const written = names.pop() ?? "";
  const isOurs = tailwind.isUsed && (!tailwind.prefix || names.shift() === tailwind.prefix);
  const utility = written.replace(/^!|!$/g, "");
  return {
    names,
    utility,
    isImportant: utility !== written || tailwind.isImportant,
    variants: readVariants(names, tailwind),
    settings: isOurs && !names.join().includes(HOLE) ? utilitySettings(utility, tailwind) : undefined,
  };
}

export function parseClass(text: string, tailwind: Tailwind): ParsedClass {
  const known = parsed.get(tailwind) ?? new Map<string, ParsedClass>();
  if (!known.has(text)) parsed.set(tailwind, known.set(text, parse(text, tailwind)));
  return known.get(text) as ParsedClass;
}

/** What a class sets on its own element. */
export function classDeclarations(name: ClassName, tailwind: Tailwind, settings?: Setting[]): Declaration[] {
  const own = parseClass(name.text, tailwind);
  const { variants, names, utility, isImportant } = own;
  if (!variants || variants.pseudo || variants.descendants) return [];
  return (settings ?? own.settings ?? []).map((setting) => ({
    ...setting,
    when: all(name.when, variants.when),
    states: variants.states,
    mode: variants.mode,
    rank: [Number(isImportant), ORIGIN.utility, variants.specificity, variants.order],
    source: {
      text: name.text,
      start: name.start,
      isMerged: name.isMerged,
      variants: names,
      color: /^(?:bg|text)-([\w-]+)/.exec(utility)?.[1],
    },
  }));
}
