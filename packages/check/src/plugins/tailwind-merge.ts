// Which classes tailwind-merge drops, asked of the project's own copy.

import { dirname } from "node:path";
import { withHueproof } from "@hueproof/merge";
import { loadCompiler } from "@hueproof/project";
import * as bundled from "tailwind-merge";
import { splitClass } from "../css/class-name";
import type { Native } from "../evaluate/builtins";
import { HOLE, joinClasses } from "../model/class-list";
import { all, any, not } from "../model/condition";
import { type Classes, is, literalOf, native, type Value } from "../model/value";
import type { Plugin } from "./plugin";
import { allOf } from "./shared/functions";

type Library = Pick<typeof bundled, "twMerge" | "extendTailwindMerge">;

const libraries = new Map<string, Library>();

/** Where the project has none installed, hueproof's own stands in. */
function libraryFor(importer: string): Library {
  const folder = dirname(importer);
  const library =
    libraries.get(folder) ??
    loadCompiler<Library>("tailwind-merge", folder, ["tailwind-variants"]) ??
    bundled;
  libraries.set(folder, library);
  return library;
}

type Merge = (classes: string) => string;

/** For each class of a list, the indexes of the later ones that take its place. */
function conflictsIn(classes: string[], merge: Merge): number[][] {
  const kept = new Set(merge(classes.join(" ")).split(" "));
  const variants = classes.map((name) => `${splitClass(name)[0].sort()}`);
  return classes.map((name, i) =>
    kept.has(name) && classes.lastIndexOf(name) === i
      ? []
      : classes.flatMap((later, j) =>
          j > i && variants[i] === variants[j] && merge(`${name} ${later}`) === later ? j : [],
        ),
  );
}

const conflicts = new WeakMap<Merge, Map<string, number[][]>>();

/** Each class is left only where no later one that conflicts with it is there. */
function mergeWith(merge: Merge, values: Value[]): Classes {
  const { names } = joinClasses(values);
  // What is made at run time is not taken to replace anything.
  const classes = names.map(({ text }, i) => (text.includes(HOLE) ? `unknown-${i}` : text));
  const key = classes.join(" ");
  const known = conflicts.get(merge) ?? new Map<string, number[][]>();
  const winners = known.get(key) ?? conflictsIn(classes, merge);
  conflicts.set(merge, known.set(key, winners));
  const kept = names.map((name, i) =>
    winners[i].length
      ? { ...name, when: all(name.when, not(any(...winners[i].map((j) => names[j].when)))) }
      : name,
  );
  return { kind: "classes", names: kept.filter(({ when }) => when !== false) };
}

export const mergeClasses = (values: Value[], importer: string): Classes =>
  mergeWith(libraryFor(importer).twMerge, values);

/** A config as plain data. `onUnknown` hears of each part that is left out. */
function dataOf(value: Value, onUnknown: () => void): unknown {
  const inner = (one: Value): unknown => dataOf(one, onUnknown);
  if (is(value, "list")) return value.items.map(inner).filter((item) => item !== undefined);
  if (is(value, "object") && !value.rest)
    return Object.fromEntries([...value.entries].map(([key, one]) => [key, inner(one)]));
  if (typeof value !== "object" || value === null) return value;
  if (literalOf(value) === undefined) onUnknown();
  return literalOf(value);
}

const extend: Native = (args, importer) => {
  let isRead = true;
  const parts = args.map((arg) =>
    is(arg, "unknown") && arg.path === "withHueproof"
      ? withHueproof
      : (dataOf(arg, () => {
          isRead = false;
        }) ?? {}),
  );
  const [first = {}, ...rest] = parts;
  const merge = libraryFor(importer).extendTailwindMerge(
    first,
    ...(rest.filter((part) => part === withHueproof) as (typeof withHueproof)[]),
  );
  return native("twMerge", (values) => {
    const merged = mergeWith(merge, values);
    const count = ({ names }: Classes): number => names.filter(({ text }) => /\btext-/.test(text)).length;
    // What a config mostly adds is sizes of text, which without it are taken for colors.
    const isInDoubt = !isRead && count(merged) < count(joinClasses(values));
    return isInDoubt ? { ...merged, names: [...merged.names, { text: `text-${HOLE}`, when: true }] } : merged;
  });
};

export const tailwindMerge: Plugin = {
  classFunctions: { twJoin: joinClasses, ...allOf("cn twMerge", mergeClasses) },
  functions: allOf("extendTailwindMerge createTailwindMerge", extend),
  mergeClasses,
};
