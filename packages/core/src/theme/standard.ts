// Lays out the tokens that every theme has.
import type { Rgb } from "../color/rgb";
import type { Settings } from "../config/settings";
import { MOST_ROLES, STEPS } from "../config/spec";
import { fail } from "../error";
import { rampThrough } from "../recipes/ramp";
import { makeTone, ROLE_RECIPES } from "../recipes/role";
import {
  base,
  gradientStop,
  harmonySource,
  isStatus,
  neutralSource,
  opaqueSource,
  statusSource,
} from "../recipes/sources";
import { PAGE_RECIPES } from "../recipes/surfaces";
import { LATER } from "../solver/blueprint";
import type { Blueprint, Recipe, Role, Solution, Token } from "../solver/types";
import {
  BRAND_GAP,
  BRAND_ROLES,
  PAGE_TOKENS,
  ROLE_TOKENS,
  ROLES,
  STATUS_GAP,
  YIELDING_NAMES,
} from "./contract";
import { deriveLabel } from "./derive";

const entries = Object.entries as <K extends string, V>(record: Record<K, V>) => [K, V][];

export function addToRole(
  blueprint: Blueprint,
  role: Role,
  name: string,
  make: Recipe,
  path: string,
  emit = true,
): Token {
  const token = blueprint.add(name === "DEFAULT" ? role.name : `${role.name}-${name}`, make, path, emit);
  token.role = role;
  role.tokens.set(name, token);
  return token;
}

function rampOf(solution: Solution, role: Role): Rgb[] {
  solution.ramps[role.index] ??= (role.ramp ?? rampThrough)(solution.lch(role.rampSource));
  return solution.ramps[role.index];
}

function addRamp(blueprint: Blueprint, role: Role, { own }: Settings): void {
  const { from = 0, to = 950, labels, tones } = typeof own.ramps === "object" ? own.ramps : {};
  if (from > to) fail("invalid-value", "ramps.from", `${from} comes after ramps.to, ${to}.`);
  STEPS.forEach((name, index) => {
    // A step outside the range is not emitted, but a token can still derive from it.
    const emit = own.ramps !== false && name >= from && name <= to;
    const step = addToRole(blueprint, role, `${name}`, (solution) => rampOf(solution, role)[index], "", emit);
    if (labels && emit)
      deriveLabel(blueprint, addToRole(blueprint, role, `${name}-foreground`, LATER, ""), step);
  });
  for (const nth of tones ? [1, 2, 3, 4] : []) {
    addToRole(blueprint, role, `tone-${nth}`, (solution) => makeTone(solution, role, nth), "");
  }
}

function addRole(blueprint: Blueprint, name: string, settings: Settings): void {
  const place = (BRAND_ROLES as readonly string[]).indexOf(name);
  const source = blueprint.create(name, (solution) => {
    if (place >= 0) return place ? harmonySource(solution, place - 1) : base(solution).rgb;
    return isStatus(name) ? statusSource(solution, name) : neutralSource(solution);
  });
  const role = {
    name,
    index: blueprint.roles.size,
    source,
    rampSource: source,
    given: place ? undefined : "literal",
    followsLabel: place >= 0,
    tokens: new Map(),
    states: [] as Token[],
    rivals: [] as Role["rivals"],
  } as Role;
  blueprint.roles.set(name, role);
  const path = (ROLES as readonly string[]).includes(name) ? "" : `colors.${name}`;
  for (const [variant, kind] of entries(ROLE_TOKENS)) {
    const make = ROLE_RECIPES[variant];
    blueprint.classify(
      addToRole(blueprint, role, variant, (solution) => make(solution, role), path),
      kind,
    );
  }
  [role.fill] = role.states;
  role.label = role.tokens.get("foreground") as Token;
  blueprint.claim(`${name}-fill`, role.fill);
  addRamp(blueprint, role, settings);
}

/** A role that one mode adds is in both, so that both have the same tokens. */
export const rolesInEither = ({ config }: Settings) => ({
  ...config.dark?.colors,
  ...config.light?.colors,
  ...config.colors,
});

export function addStandardTokens(blueprint: Blueprint, settings: Settings): void {
  for (const [name, kind] of entries(PAGE_TOKENS)) {
    if (!(name in YIELDING_NAMES)) blueprint.classify(blueprint.add(name, PAGE_RECIPES[name]), kind);
  }
  const colors = rolesInEither(settings);
  if (colors.primary === false) fail("invalid-value", "colors.primary", "this role cannot be removed.");
  const names = [...new Set([...ROLES, ...Object.keys(colors)])].filter((name) => colors[name] !== false);
  if (names.length > MOST_ROLES) fail("limit", "colors", `a theme has at most ${MOST_ROLES} roles.`);
  for (const name of names) addRole(blueprint, name, settings);
  blueprint.add("brand", (solution) => opaqueSource(solution, "brand", solution.settings.config.color));
  [..."abcd"].forEach((letter, nth) => {
    blueprint.add(`harmony-${letter}`, (solution) => gradientStop(solution, nth));
  });
}

/** Which fills must be told apart. Within a group, the earlier role keeps its place and the later makes room. */
const RIVALRIES: [names: readonly string[], gap: number, everyVision: boolean][] = [
  [BRAND_ROLES, BRAND_GAP, false],
  [["primary", "danger"], BRAND_GAP, false],
  [["warning", "danger", "success"], STATUS_GAP, true],
];

export function addRivals({ roles }: Blueprint): void {
  for (const [names, gap, everyVision] of RIVALRIES) {
    // A color that the user gave comes first. A derived one comes last, as it may derive from a rival.
    const group = (["literal", undefined, "derived"] as const).flatMap((given) =>
      names.flatMap((name) => roles.get(name) ?? []).filter((role) => role.given === given),
    );
    group.forEach((role, place) => {
      if (role.given === "derived" || (role.given && names === BRAND_ROLES)) return;
      for (const rival of group.slice(0, place)) role.rivals.push([rival, gap, everyVision]);
    });
  }
}
