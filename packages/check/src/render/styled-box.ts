// A box with every style that it can have, each under the assumptions that lead to it.

import type { ModeName } from "@hueproof/core/config";
import type { Cascade } from "../css/cascade";
import {
  computeStyle,
  LIST_PART,
  pageStyle,
  type Style,
  type Surroundings,
  selectedStyle,
  styleKey,
} from "../css/computed";
import { Declared, type Overrides } from "../css/declared";
import { DARK, themeTest } from "../css/media";
import { coverOf } from "../css/overlap";
import { addSwitches, modeTies, ownThemesOf } from "../css/switches";
import type { Box } from "../model/box";
import { HOLE } from "../model/class-list";
import {
  type Answer,
  type Ask,
  all,
  type Condition,
  consequences,
  explore,
  isConsistent,
  not,
  type PathCondition,
  settle,
} from "../model/condition";
import { MOST_BRANCHES, MOST_FORKS } from "../model/limits";
import { literalOf } from "../model/value";

/** A style that a box has under one path condition. */
export interface StyleBranch {
  pathCondition: PathCondition;
  style: Style;
  key: string;
}

export interface StyledBox {
  declared: Declared;
  branches: StyleBranch[];
  /** What holds wherever the box is in the page. */
  facts: PathCondition;
  /** How many modes and themes the page has together. */
  pageStates: number;
  /** Whether it or an ancestor has more situations than were kept. */
  isCut: boolean;
}

export interface Setting {
  cascade: Cascade;
  /** The names of the theme's named themes. */
  themes: string[];
  /** Whether all that is around the text is known, so that a page with no background is white. */
  isWhole: boolean;
  /** The modes to judge, if not all. */
  modes?: readonly ModeName[];
  /** When a box and all that is in it need not be looked at. */
  isExempt(box: Box): Condition;
  overrides?: Overrides;
}

/** A class that is made at run time paints nothing if it starts so. */
const LAYOUT =
  /(^|:)-?(grid|col|row|[wh]|size|(min|max)-[wh]|[pm][xytrblse]?|gap|space|translate|rotate|scale|delay|duration|animate|z|order|border|ring|rounded|shadow|justify|items|flex|language)-[^:]*\0/;

/** A page with one mode is allowed as many situations as one with both. */
const MODES = 2;

/** One branch for each mode and theme that a document can be in. */
function rootBranches(html: Box, { cascade, themes, isWhole, modes: wanted }: Setting): StyleBranch[] {
  const { classes, attributes, isUsed } = cascade.dark;
  const fixed = [
    ...html.classes.filter(({ when }) => when === true).map(({ text }) => text),
    ...[...attributes].map((name) => literalOf(html.attribute(name))),
  ];
  const isDark = fixed.some((name) => name === "dark" || classes.has(name ?? ""));
  const modes = isDark ? [true] : !isUsed || fixed.includes("light") ? [false] : [false, true];
  const own = literalOf(html.attribute("data-theme"));
  const [light, dark] = [false, cascade.isSchemeScripted].map((isDarkScheme) => ({
    ...pageStyle(cascade.lacks, isWhole),
    isDarkScheme,
  }));
  const named = own === undefined ? ["", ...themes] : [themes.includes(own) ? own : ""];
  return ((!themes.length && ownThemesOf(html, cascade)?.names) || named).flatMap((theme) =>
    modes
      .filter((holds) => wanted?.includes(holds ? "dark" : "light") ?? true)
      .map((holds) => ({
        pathCondition: [
          { test: DARK, holds },
          { test: themeTest(theme), holds: true },
        ],
        style: holds ? dark : light,
        key: styleKey(holds ? dark : light),
      })),
  );
}

/** Every path condition starts with the page's mode and theme. Those that differ in these have nothing to do with each other. */
export const pageKey = ([mode, theme]: PathCondition): string => `${mode.holds} ${theme.test.value} `;

const isSame = (a: Answer, b: Answer): boolean =>
  a.test.subject === b.test.subject && a.test.value === b.test.value && a.test.least === b.test.least;

/** The path condition that two make, if they differ in the answer to just one test. The mode and the theme stay apart. */
function union(a: PathCondition, b: PathCondition): PathCondition | undefined {
  if (a.length !== b.length) return;
  let differing = -1;
  for (let i = 0; i < a.length; i++) {
    if (!isSame(a[i], b[i])) return;
    if (a[i].holds === b[i].holds) continue;
    if (differing >= 0 || i < 2) return;
    differing = i;
  }
  return a.filter((_, i) => i !== differing);
}

/** Merges what can be merged, and puts first the branches that assume the least. */
function simplify(branches: StyleBranch[]): StyleBranch[] {
  const groups = new Map<string, StyleBranch[]>();
  for (let one of branches) {
    const key = pageKey(one.pathCondition) + one.key;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    for (let i = 0; i < group.length; i++) {
      const pathCondition = union(group[i].pathCondition, one.pathCondition);
      if (!pathCondition) continue;
      one = { ...one, pathCondition };
      group.splice(i, 1);
      i = -1;
    }
    group.push(one);
  }
  const cost = ({ pathCondition }: StyleBranch): number =>
    pathCondition.reduce((sum, { holds }, i) => sum + Number(holds && i > 1), 0);
  return [...groups.values()].flat().sort((a, b) => cost(a) - cost(b));
}

function unknownClassesOf(box: Box, cascade: Cascade): Surroundings["unknownClasses"] {
  // What is made at run time there is a font's class.
  if (box.tag === "html" || box.tag === "body") return [];
  return box.classes.flatMap(({ text, when }): Surroundings["unknownClasses"] => {
    if (text.includes(HOLE)) return LAYOUT.test(text) ? [] : [{ text, when, why: { reason: "class" } }];
    if (cascade.needsMissingAncestor(text, box))
      return [
        { text, when, why: { reason: "class", detail: `what ${text} paints depends on one further out` } },
      ];
    const isUnknown = cascade.lacks && !/^(group|peer)(\/|$)/.test(text) && !cascade.knows(text);
    return isUnknown ? [{ text, when, why: { reason: "stylesheet", detail: cascade.lacks } }] : [];
  });
}

const STYLING = /^(color|background-|opacity|visibility|font-|filter|mix-|text-shadow|-webkit|clip)/;

/** Most boxes only lay things out. */
function changesNothing(declared: Declared, { cover, unknownClasses }: Surroundings): boolean {
  const { box, properties } = declared;
  if (
    box.tag === "html" ||
    cover !== false ||
    unknownClasses.length ||
    box.foreign !== undefined ||
    box.isFloating
  )
    return false;
  for (const property of properties.keys()) if (STYLING.test(property)) return false;
  return (
    !declared.setsVariables &&
    !LIST_PART.test(box.tag) &&
    !box.named("dark") &&
    !box.named("light") &&
    !declared.may("display", /^none$/) &&
    !declared.may("position", /absolute|fixed/) &&
    !declared.may("margin-top", /-/)
  );
}

/** `pseudo` names a pseudo-element of the box that `parent` styles. */
export function styleBox(
  box: Box,
  parent: StyledBox | undefined,
  setting: Setting,
  pseudo?: string,
): StyledBox {
  const { cascade, themes, overrides } = setting;
  const inherited = parent?.branches ?? rootBranches(box, setting);
  const ties = modeTies(box, cascade);
  if (!parent) addSwitches(box, cascade, themes);
  const declared = new Declared(box, cascade, parent?.declared, overrides, pseudo);
  const presence = !!pseudo || all(box.when ?? true, not(setting.isExempt(box)));
  const outer = ties.length ? [...(parent?.facts ?? []), ...ties] : (parent?.facts ?? []);
  const facts = presence === true ? outer : [...outer, ...consequences(presence)];
  const isPossible = ({ pathCondition }: { pathCondition: PathCondition }): boolean =>
    settle(presence, pathCondition, outer) !== false && isConsistent(pathCondition, facts);
  const possible = presence === true ? inherited : inherited.filter(isPossible);
  const { pageStates = Math.max(inherited.length, MODES), isCut = false } = parent ?? {};
  const styled: StyledBox = { declared, branches: possible, facts, pageStates, isCut };
  if (!possible.length) return styled;
  const around: Surroundings = {
    parent: parent?.declared,
    themes,
    cover: !pseudo && coverOf(declared),
    unknownClasses: pseudo ? [] : unknownClassesOf(box, cascade),
  };
  if (changesNothing(declared, around)) return styled;

  const found: StyleBranch[] = [];
  const compute = (from: Style) => (ask: Ask) =>
    pseudo === "selection" ? selectedStyle(declared, from, ask) : computeStyle(declared, from, around, ask);
  const onCut = (): void => {
    styled.isCut = true;
  };
  for (const { pathCondition: start, style: from } of possible) {
    for (const [pathCondition, style] of explore(start, facts, MOST_FORKS, compute(from), onCut))
      if (style && isPossible({ pathCondition })) found.push({ pathCondition, style, key: styleKey(style) });
  }
  const branches = simplify(found);
  styled.branches = branches.slice(0, MOST_BRANCHES * styled.pageStates);
  styled.isCut ||= styled.branches.length < branches.length;
  return styled;
}
