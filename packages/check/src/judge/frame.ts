// A box with every style that it can have, each under the assumptions that lead to it.
import {
  type Answer,
  all,
  type Condition,
  consequences,
  explore,
  not,
  settle,
  type World,
} from "../condition";
import type { Box } from "../page/box";
import { HOLE } from "../run/classes";
import { equalsText, truthy } from "../run/logic";
import { is, literalOf, when } from "../run/value";
import type { Cascade } from "../style/cascade";
import { DARK, themeTest } from "../style/media";
import { Declared, type Overrides } from "./declared";
import { coverOf } from "./overlap";
import { computeStyle, pageStyle, type Style, type Surroundings, styleKey } from "./style";
import { addSwitches, modeTies } from "./switches";

export interface Case {
  world: World;
  style: Style;
  key: string;
}

export interface Frame {
  declared: Declared;
  cases: Case[];
  /** What holds wherever the box is in the page. */
  facts: World;
}

export interface Setting {
  cascade: Cascade;
  /** The names of the theme's named themes. */
  themes: string[];
  overrides?: Overrides;
}

/** For each mode and theme. Those that assume the least are kept. */
const MOST_CASES = 48;
const MOST_FORKS = 24;

const CONTROL = /^(input|select|textarea|button|fieldset|option)$/;

/** A class that is made at run time paints nothing if it starts so. */
const LAYOUT =
  /(^|:)-?(grid|col|row|[wh]|size|(min|max)-[wh]|[pm][xytrblse]?|gap|space|translate|rotate|scale|delay|duration|animate|z|order|border|ring|rounded|shadow|justify|items|flex|language)-[^:]*\0/;

function isDisabled(box: Box): Condition {
  const own = CONTROL.test(box.tag) || box.isHeadless || box.foreign;
  const flags = own ? [box.attribute("disabled"), box.attribute("isDisabled")] : [];
  return not(
    all(...flags.map((flag) => not(isOn(flag))), not(equalsText(box.attribute("aria-disabled"), "true"))),
  );
}

/** In HTML an attribute is on whatever its text. */
const isOn = (flag: ReturnType<Box["attribute"]>): Condition =>
  when(flag, (one) => is(one, "text") || truthy(one));

function controlsIn({ content }: Box, depth: number): Box[] {
  return content.boxes.flatMap((child) =>
    CONTROL.test(child.tag) ? child : depth ? controlsIn(child, depth - 1) : [],
  );
}

/** WCAG exempts what is disabled, and the label of a disabled control is disabled with it. */
function isExempt(box: Box): Condition {
  if (!box.props.entries.size) return false;
  const id = box.tag === "label" ? literalOf(box.attribute("for")) : undefined;
  const around = box.parent?.parent ?? box.parent ?? box;
  const control =
    box.tag === "label" &&
    (id ? controlsIn(around, 3).find((one) => literalOf(one.attribute("id")) === id) : controlsIn(box, 2)[0]);
  return not(
    all(
      not(isDisabled(box)),
      not(control ? isDisabled(control) : false),
      not(isOn(box.attribute("hidden"))),
      not(isOn(box.attribute("inert"))),
    ),
  );
}

/** One case for each mode and theme that a document can be in. */
function firstCases(html: Box, { cascade, themes }: Setting): Case[] {
  const { classes, attributes, isUsed } = cascade.dark;
  const fixed = [
    ...html.classes.filter(({ when }) => when === true).map(({ text }) => text),
    ...[...attributes].map((name) => literalOf(html.attribute(name))),
  ];
  const isDark = fixed.some((name) => name === "dark" || classes.has(name ?? ""));
  const modes = isDark ? [true] : !isUsed || fixed.includes("light") ? [false] : [false, true];
  const own = literalOf(html.attribute("data-theme"));
  const [light, dark] = [false, cascade.isSchemeScripted].map((isDarkScheme) => ({
    ...pageStyle(cascade.lacks),
    isDarkScheme,
  }));
  return (own === undefined ? ["", ...themes] : [themes.includes(own) ? own : ""]).flatMap((theme) =>
    modes.map((holds) => ({
      world: [
        { test: DARK, holds },
        { test: themeTest(theme), holds: true },
      ],
      style: holds ? dark : light,
      key: styleKey(holds ? dark : light),
    })),
  );
}

const isSame = (a: Answer, b: Answer): boolean =>
  a.test.subject === b.test.subject && a.test.value === b.test.value && a.test.least === b.test.least;

/** The world that two make, if they differ in the answer to just one test. The mode and the theme stay apart. */
function union(a: World, b: World): World | undefined {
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

function simplify(cases: Case[], most: number): Case[] {
  const groups = new Map<string, Case[]>();
  for (let one of cases) {
    const group = groups.get(one.key) ?? [];
    groups.set(one.key, group);
    for (let i = 0; i < group.length; i++) {
      const world = union(group[i].world, one.world);
      if (!world) continue;
      one = { ...one, world };
      group.splice(i, 1);
      i = -1;
    }
    group.push(one);
  }
  const cost = ({ world }: Case): number =>
    world.reduce((sum, { holds }, i) => sum + Number(holds && i > 1), 0);
  return [...groups.values()]
    .flat()
    .sort((a, b) => cost(a) - cost(b))
    .slice(0, most);
}

function blindClasses(box: Box, cascade: Cascade): Surroundings["blind"] {
  // What is made at run time there is a font's class.
  if (box.tag === "html" || box.tag === "body") return [];
  return box.classes.flatMap(({ text, when }): Surroundings["blind"] => {
    if (text.includes(HOLE)) return LAYOUT.test(text) ? [] : [{ text, when, why: { reason: "class" } }];
    if (cascade.isDormant(text, box))
      return [
        { text, when, why: { reason: "class", detail: `what ${text} paints depends on one further out` } },
      ];
    const isUnknown = cascade.lacks && !/^(group|peer)(\/|$)/.test(text) && !cascade.knows(text);
    return isUnknown ? [{ text, when, why: { reason: "stylesheet", detail: cascade.lacks } }] : [];
  });
}

const STYLING = /^(color|background-|opacity|visibility|font-|filter|mix-|text-shadow|-webkit|clip)/;

/** Most boxes only lay things out. */
function changesNothing(declared: Declared, { cover, blind }: Surroundings): boolean {
  const { box, properties } = declared;
  if (box.tag === "html" || cover !== false || blind.length || box.foreign !== undefined || box.isFloating)
    return false;
  for (const property of properties.keys()) if (STYLING.test(property)) return false;
  return (
    !declared.setsVariables &&
    !box.named("dark") &&
    !box.named("light") &&
    !declared.may("display", /^none$/) &&
    !declared.may("position", /absolute|fixed/) &&
    !declared.may("margin-top", /-/)
  );
}

/** `pseudo` names a pseudo-element of the box whose frame `parent` is. */
export function frameOf(box: Box, parent: Frame | undefined, setting: Setting, pseudo?: string): Frame {
  const { cascade, themes, overrides } = setting;
  const inherited = parent?.cases ?? firstCases(box, setting);
  const ties = modeTies(box, cascade);
  if (!parent) addSwitches(box, cascade, themes);
  const declared = new Declared(box, cascade, parent?.declared, overrides, pseudo);
  const presence = all(box.when ?? true, not(isExempt(box)));
  const outer = ties.length ? [...(parent?.facts ?? []), ...ties] : (parent?.facts ?? []);
  const facts = presence === true ? outer : [...outer, ...consequences(presence)];
  const isPossible = ({ world }: { world: World }): boolean => settle(presence, world, outer) !== false;
  const possible = presence === true ? inherited : inherited.filter(isPossible);
  if (!possible.length) return { declared, cases: possible, facts };
  const around: Surroundings = {
    parent: parent?.declared,
    themes,
    cover: !pseudo && coverOf(declared),
    blind: pseudo ? [] : blindClasses(box, cascade),
  };
  if (changesNothing(declared, around)) return { declared, cases: possible, facts };

  const cases: Case[] = [];
  for (const { world: start, style: from } of possible) {
    for (const [world, style] of explore(start, facts, MOST_FORKS, (ask) =>
      computeStyle(declared, from, around, ask),
    ))
      if (style && isPossible({ world })) cases.push({ world, style, key: styleKey(style) });
  }
  return { declared, cases: simplify(cases, MOST_CASES * (themes.length + 1)), facts };
}
