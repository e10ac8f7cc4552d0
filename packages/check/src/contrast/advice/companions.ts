// The classes that an author would change along with a color: the states that lie beyond it, and a border that matches it.
import { STEPS } from "@hueproof/core/config";
import { splitClass } from "../../css/class-name";
import type { Box } from "../../model/box";
import type { Site } from "../../model/source";
import type { ClassEdit } from "./trial";

interface ColorClass {
  variants: string[];
  /** `bg`, `text`, `border-t` and so on, after any `!`. */
  root: string;
  color: string;
  /** Its opacity, and a last `!`. */
  suffix: string;
}

const EDGE = /^!?(border(-[trblxyse])?|ring|outline)$/;
const INTERACTION = /^(group-|peer-)?(hover|focus|active)/;

function parse(text: string): ColorClass | undefined {
  const [variants, utility] = splitClass(text);
  const [, root, color, suffix] =
    /^(!?(?:bg|text|placeholder|border(?:-[trblxyse](?=-))?|ring|outline))-(.+?)((?:\/[\d.[\]%]+)?!?)$/.exec(
      utility,
    ) ?? [];
  return root ? { variants, root, color, suffix } : undefined;
}

const spell = ({ variants, root, color, suffix }: ColorClass): string =>
  [...variants, `${root}-${color}${suffix}`].join(":");

const variantKey = ({ variants }: ColorClass): string => `${variants.toSorted()}`;

function stepOf({ color }: ColorClass): [family: string | undefined, index: number] {
  const [, family, step] = /^(.+)-(\d+)$/.exec(color) ?? [];
  return [family, STEPS.indexOf(Number(step))];
}

/** Whether two classes are written in one string, so that whatever has the one has the other. */
const isBeside = (a: Site, b: Site): boolean =>
  a.file === b.file &&
  b.file.text.startsWith(b.text, b.start) &&
  !/["'`{}]/.test(
    a.file.text.slice(Math.min(a.start, b.start), Math.max(a.start, b.start)).replace(/\[\S*\]/g, ""),
  );

type Written = ColorClass & { site: Site };

/** The states that a move along a ramp reaches or passes, each moved as far. */
function shiftedStates(from: ColorClass, to: ColorClass, others: Written[]): [Written, ColorClass][] {
  const [[family, start], [newFamily, end]] = [from, to].map(stepOf);
  if (family !== newFamily || start < 0 || end < 0) return [];
  const shift = end - start;
  const distance = (one: ColorClass): number => (stepOf(one)[1] - start) * Math.sign(shift);
  const states = others.filter(
    (one) =>
      one.root === from.root &&
      stepOf(one)[0] === family &&
      distance(one) > 0 &&
      from.variants.every((variant) => one.variants.includes(variant)) &&
      one.variants.every((variant) => from.variants.includes(variant) || INTERACTION.test(variant)),
  );
  let reached = Math.abs(shift);
  return states
    .sort((a, b) => distance(a) - distance(b))
    .flatMap((one): [Written, ColorClass][] => {
      const step = STEPS[stepOf(one)[1] + shift];
      if (distance(one) > reached || !step) return [];
      reached = distance(one) + Math.abs(shift);
      return [[one, { ...one, color: `${family}-${step}` }]];
    });
}

/** The edits that go with one. Gives nothing if a border should move along and is written somewhere else. */
export function companionsOf({ at, classes, isSwap }: ClassEdit, box: Box): ClassEdit[] | undefined {
  const from = parse(at.text);
  const written = classes.flatMap((text) => parse(text) ?? []);
  if (!from || written[0]?.root !== from.root) return [];
  const others = box.classes.flatMap(({ text, site }) => {
    const parsed = site?.text === text && site.start !== at.start && parse(text);
    return parsed ? { ...parsed, site } : [];
  });
  const states = isSwap
    ? shiftedStates(
        from,
        written[0],
        others.filter(({ site }) => isBeside(at, site)),
      )
    : [];
  const moves: [ColorClass, ColorClass[]][] = [
    [from, written],
    ...states.map(([old, moved]): [ColorClass, ColorClass[]] => [old, [moved]]),
  ];
  const edits = states.map(([{ site }, moved]) => ({ at: site, classes: [spell(moved)], isSwap: true }));
  for (const [old, colors] of moves) {
    for (const edge of others) {
      if (!EDGE.test(edge.root) || edge.color !== old.color || variantKey(edge) !== variantKey(old)) continue;
      if (!isBeside(at, edge.site)) return;
      const isTaken = (one: ColorClass): boolean =>
        others.some(
          (other) => other !== edge && other.root === edge.root && variantKey(other) === variantKey(one),
        );
      const moved = colors.filter((one) => !isTaken(one));
      if (moved.length)
        edits.push({
          at: edge.site,
          classes: moved.map(({ variants, color }) => spell({ ...edge, variants, color })),
          isSwap,
        });
    }
  }
  return edits;
}
