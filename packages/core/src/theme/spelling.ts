// Turns solved colors into strings. Copying an object and changing what differs is far quicker than filling a new one.
import { spell as spellIn } from "../color/format";
import { type Rgb, toHex } from "../color/rgb";
import type { Format } from "../color/types";
import type { Blueprint } from "../solver/blueprint";
import type { Solution } from "../solver/solution";

interface Spelled {
  format: Format;
  /** By token index. */
  colors: (Rgb | undefined)[];
  values: Record<string, string>;
}

/** The first solution of each blueprint, for later ones to copy. */
const firsts = new WeakMap<Blueprint, Spelled>();

function spellAfter(solution: Solution, model?: Spelled): Spelled {
  const { blueprint, settings } = solution;
  const { format = "hex" } = settings.config;
  const spell = format === "hex" ? toHex : spellIn;
  const values = model
    ? { ...model.values }
    : Object.fromEntries(blueprint.emitted.map(({ name }) => [name, ""]));
  const known = model?.format === format ? model.colors : [];
  for (const token of blueprint.emitted) {
    const color = solution.get(token);
    if (color !== known[token.index]) values[token.name] = spell(color, format);
  }
  return { format, colors: solution.values, values };
}

/** Whether two blueprints have the same tokens in the same places, as the modes' do unless a pair is for one alone. */
const isAlike = (a: Blueprint, b: Blueprint): boolean =>
  a.emitted.length === b.emitted.length &&
  a.emitted.every(({ name, index }, i) => b.emitted[i].index === index && b.emitted[i].name === name);

/** The strings of a light solution, and of the dark one if it follows. */
export function spellModes([light, dark]: Solution[]): Record<string, string>[] {
  const first = firsts.get(light.blueprint);
  const spelled = spellAfter(light, first);
  if (!first) firsts.set(light.blueprint, { ...spelled, values: { ...spelled.values } });
  if (!dark) return [spelled.values];
  return [
    spelled.values,
    spellAfter(dark, isAlike(light.blueprint, dark.blueprint) ? spelled : undefined).values,
  ];
}
