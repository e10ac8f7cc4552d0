// What can be told of layout without doing it: whether text may lie over something other than its parent.

import type { Box } from "../model/box";
import { type Ask, all, any, type Condition, consequences, settle } from "../model/condition";
import { BACKDROP_DEPTH } from "../model/limits";
import { literalOf } from "../model/value";
import type { Cascade } from "./cascade";
import { Declared } from "./declared";
import { numberOf } from "./value";

/** In pixels. A dot, an icon or a rule is no backdrop. */
const SMALL = 48;

const PICTURE = /^(img|picture|video|canvas|svg|iframe)$/;

const SIDES = ["top", "bottom", "left", "right"];

const always: Ask = (condition) => condition === true;

/** What holds wherever a box is out of the flow. A line that is drawn only from `lg:` has its width only there. */
function wherePlaced({ properties }: Declared): Ask {
  const placed = properties.get("position")?.filter(({ value }) => value === "absolute") ?? [];
  if (placed.length !== 1) return always;
  const pathCondition = consequences(placed[0].when);
  return (condition) => settle(condition, pathCondition, []) === true;
}

const POSITIONED = /relative|absolute|fixed|sticky/;

const isPositioned = (declared: Declared): boolean => declared.may("position", POSITIONED);

function hasText({ content }: Box, depth = BACKDROP_DEPTH): boolean {
  return (
    content.texts.some(({ words }) => !words.isSlot) ||
    (depth > 0 && content.boxes.some((child) => hasText(child, depth - 1)))
  );
}

function isSmall(declared: Declared): boolean {
  const { box } = declared;
  const ask = wherePlaced(declared);
  const sizes = ["width", "height"].map(
    (side) => numberOf(declared.value(side, ask)) ?? numberOf(literalOf(box.attribute(side))),
  );
  return (
    sizes.some((size) => size !== undefined && size <= SMALL) ||
    (!!box.attribute("data-icon") && sizes.every((size) => size === undefined))
  );
}

const hasFill = (declared: Declared): boolean =>
  declared.may("background-color", /^(?!transparent|#0000$)/) ||
  declared.may("background-image", /^(?!none)/);

const childrenOf = (declared: Declared): Declared[] =>
  declared.box.content.boxes.map((child) => new Declared(child, declared.cascade, declared));

/** Whether a box shows a picture or a sheet of color. */
function paints(declared: Declared, depth = BACKDROP_DEPTH): boolean {
  if (isSmall(declared) || /^(button|input|select|textarea)$/.test(declared.box.tag)) return false;
  if (declared.box.foreign || PICTURE.test(declared.box.tag) || hasFill(declared)) return true;
  return depth > 0 && childrenOf(declared).some((child) => paints(child, depth - 1));
}

/** Whether a rule that may apply to a box gives a property such a value. It spares most boxes a `Declared`. */
const may = (box: Box, cascade: Cascade, property: string, pattern: RegExp): boolean =>
  cascade
    .match(box)
    .some(
      ({ indexed }) => !indexed.pseudo && pattern.test(indexed.rule.declarations.get(property)?.value ?? ""),
    );

/** When a box, or one inside it, is a picture or a sheet of color laid over the nearest positioned ancestor. */
function isBackdrop(box: Box, around: Declared, depth: number): Condition {
  return all(
    box.when ?? true,
    remembered(box, around.cascade, `${depth} `, () => holdsBackdrop(box, around, depth)),
  );
}

/** Looking ahead renders what a walk may never enter, so a component that has no backdrop is looked into once. */
function remembered({ key }: Box, { plain }: Cascade, question: string, answer: () => Condition): Condition {
  if (key && plain.has(question + key)) return false;
  const found = answer();
  if (key && found === false) plain.add(question + key);
  return found;
}

function holdsBackdrop(box: Box, around: Declared, depth: number): Condition {
  const { cascade } = around;
  const isPlaced = may(box, cascade, "position", POSITIONED);
  const isLaidOver =
    (isPlaced &&
      (may(box, cascade, "position", /absolute/) ||
        (may(box, cascade, "position", /fixed/) && may(box, cascade, "z-index", /^-|-1\)/)))) ||
    may(box, cascade, "grid-area", /^1\s*\/\s*1/) ||
    may(box, cascade, "grid-row-start", /^1$/);
  if (isLaidOver) {
    const declared = new Declared(box, cascade, around);
    const isHidden = declared.value("display", always) === "none" && !declared.may("display", /^(?!none)/);
    // A menu that hangs from an edge of its anchor lies beside that.
    const isBeside = SIDES.some((side) => declared.value(side, always) === "100%");
    return !isHidden && !isBeside && !hasText(box) && paints(declared);
  }
  if (!depth || isPlaced) return false;
  return any(...box.content.boxes.map((child) => isBackdrop(child, around, depth - 1)));
}

function isCoveredBy(declared: Declared, pseudo: string): boolean {
  if (!declared.cascade.match(declared.box).some(({ indexed }) => indexed.pseudo === pseudo)) return false;
  const own = new Declared(declared.box, declared.cascade, declared, undefined, pseudo);
  const isWhole =
    own.properties.has("inset") || own.properties.has("inset-block") || own.may("height", /100%/);
  const isInCell = ["grid-area", "grid-row", "grid-row-start"].some((property) => own.may(property, /^1\b/));
  return (isInCell || (own.may("position", /absolute/) && isWhole)) && hasFill(own) && !isSmall(own);
}

/** When something may be painted between a box's background and its content. */
export function coverOf(declared: Declared): Condition {
  const { box } = declared;
  if (isCoveredBy(declared, "before") || isCoveredBy(declared, "after")) return true;
  const depth = isPositioned(declared) ? BACKDROP_DEPTH : 0;
  return remembered(box, declared.cascade, "cover ", () =>
    any(...box.content.boxes.map((child) => isBackdrop(child, declared, depth))),
  );
}

/** Whether a box may lie over something other than its parent. */
export function mayOverlap(declared: Declared, parent: Declared | undefined, ask: Ask): boolean {
  const { box } = declared;
  if (box.isFloating) return true;
  if (declared.may("margin-top", /-/) && (numberOf(declared.value("margin-top", ask)) ?? 0) < -SMALL / 2)
    return true;
  const position = declared.may("position", /absolute|fixed/) && declared.value("position", ask);
  if (position !== "absolute") return position === "fixed";
  // It stays on its parent if it is placed inside that, and nothing else there paints.
  const isOutside = [...SIDES, "inset"].some((side) => declared.may(side, /100%|(^|[\s(])-[\d.]/));
  if (!parent || !isPositioned(parent) || isOutside) return true;
  const isFilled = (other: Declared): boolean => hasFill(other) || paints(other);
  return childrenOf(parent).some((sibling) => sibling.box !== box && isFilled(sibling));
}
