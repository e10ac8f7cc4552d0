// Turns solved colors into strings. Copying an object and changing what differs is far quicker than filling a new one.
import { spell as spellIn } from "../color/format";
import { type Rgb, toHex } from "../color/rgb";
import type { Format } from "../color/types";
import type { Blueprint, Solution } from "../solver/types";

interface Spelled {
  format: Format;
  /** By token index. */
  colors: (Rgb | undefined)[];
  values: Record<string, string>;
}

const digit = (nibble: number): number => (nibble & 15) + ((nibble & 15) > 9 ? 87 : 48);

/** `toHex`, several times as quick: an opaque color's string is built in one call. */
const quickHex = (color: Rgb): string =>
  color >>> 24
    ? toHex(color)
    : String.fromCharCode(
        35,
        digit(color >> 20),
        digit(color >> 16),
        digit(color >> 12),
        digit(color >> 8),
        digit(color >> 4),
        digit(color),
      );

/** The first solution of each blueprint, for later ones to copy. */
const firsts = new WeakMap<Blueprint, Spelled>();

function spellAfter(solution: Solution, model?: Spelled): Spelled {
  const { blueprint, settings } = solution;
  const { format = "hex" } = settings.config;
  const spell = format === "hex" ? quickHex : spellIn;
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

/** For a light mode's blueprint, the last dark one that was found to be like it. */
const twins = new WeakMap<Blueprint, Blueprint>();

/** Whether two blueprints have the same tokens in the same places, as the modes' do unless a pair is for one alone. */
function isAlike(a: Blueprint, b: Blueprint): boolean {
  if (twins.get(a) === b) return true;
  const isSame =
    a.emitted.length === b.emitted.length &&
    a.emitted.every(({ name, index }, i) => b.emitted[i].index === index && b.emitted[i].name === name);
  if (isSame) twins.set(a, b);
  return isSame;
}

/** The strings of a light solution and a dark one. */
export function spellModes([light, dark]: Solution[]): Record<string, string>[] {
  const first = firsts.get(light.blueprint);
  const spelled = spellAfter(light, first);
  if (!first) firsts.set(light.blueprint, { ...spelled, values: { ...spelled.values } });
  return [
    spelled.values,
    spellAfter(dark, isAlike(light.blueprint, dark.blueprint) ? spelled : undefined).values,
  ];
}
