// Finds the element in the source that an element in the browser came from, by its tag, its words, its classes and
// its ancestors' classes. Colors play no part in it.
import type { Use } from "../../packages/check/src/contrast/use";
import type { Box } from "../../packages/check/src/model/box";
import { type Position, positionOf } from "../../packages/check/src/model/source";
import { literalOf } from "../../packages/check/src/model/value";
import type { Shown } from "./browse";

export const keyOf = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;

const letters = (text: string): string =>
  text
    .replace(/&#?\w+;/g, "")
    .replace(/[^a-z]/gi, "")
    .toLowerCase();

/** How many classes an element shares with a box, or nothing if it cannot be that box. */
function likeness(box: Box, [tag, classes]: Shown["chain"][number]): number | undefined {
  if (box.tag !== tag && !box.isHeadless && box.foreign === undefined) return;
  const shared = classes.filter((name) => box.named(name)).length;
  const missing = box.classes.filter(
    ({ text, when }) => when === true && !text.includes("\0") && !classes.includes(text),
  );
  // tailwind-merge drops a few, and scripts add a few.
  return missing.length <= shared / 3 && classes.length - shared <= 1 + shared / 3
    ? shared - missing.length - (classes.length - shared)
    : undefined;
}

function score(use: Use, { chain, text, page }: Shown): number | undefined {
  let total = likeness(use.box, chain[0]);
  if (total === undefined) return;
  const words = use.box.content.texts
    .filter(({ words: { owner } }) => owner === use.owner || owner.start === use.owner.start)
    .map(({ words: { value } }) => literalOf(value));
  const isQuoted = words.some((one) => one && letters(one) && letters(text).includes(letters(one)));
  if (!isQuoted && words.every((one) => one && letters(one))) return;
  total += (isQuoted ? 20 : 0) + (use.owner.file.path.endsWith(page) ? 1000 : 0);
  let at = 1;
  let [found, sought] = [0, 0];
  for (let box = use.box.parent; box && box.tag !== "body" && box.foreign !== ""; box = box.parent) {
    // A library may put wrappers of its own in between.
    const step = chain.slice(at, at + 3).findIndex((element) => likeness(box, element) !== undefined);
    sought++;
    if (step < 0) continue;
    total += 1 + (likeness(box, chain[at + step]) ?? 0);
    at += step + 1;
    found++;
  }
  return found >= sought * 0.7 && total > 0 ? total : undefined;
}

/** The uses that fit best. There are several where the source repeats itself. */
export function trace(shown: Shown, uses: Use[]): Use[] {
  const scores = uses.map((use) => score(use, shown) ?? -1);
  const best = scores.reduce((most, one) => Math.max(most, one), 0);
  return uses.filter((use, i) => scores[i] === best && !use.pseudo);
}

export const ownerOf = ({ owner }: Use): string => keyOf(positionOf(owner));
