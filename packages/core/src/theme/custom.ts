// Lays the user's roles, variants and tokens over the standard ones.
import { WHITE } from "../color/rgb";
import { isBetween, isDerived } from "../config/merge";
import { checkName } from "../config/names";
import type { Settings } from "../config/settings";
import type { TokenValue, Variant } from "../config/types";
import type { ReadColor } from "../config/validate";
import { fail } from "../error";
import { givenSource, opaqueSource } from "../recipes/sources";
import { LATER } from "../solver/blueprint";
import type { Blueprint, Kind, Role, Token } from "../solver/types";
import { YIELDING_NAMES } from "./contract";
import { derive, deriveBetween, yieldToFill } from "./derive";
import { addToRole, rolesInEither } from "./standard";

export function declareTokens(blueprint: Blueprint, { own }: Settings): void {
  for (const role of blueprint.roles.values()) {
    checkName(role.name, `colors.${role.name}`);
    for (const name of Object.keys(own.variants ?? {}))
      addToRole(blueprint, role, name, LATER, `variants.${name}`);
  }
  for (const [name, { light, dark }] of Object.entries(own.tokens ?? {})) {
    if (blueprint.byName.get(name)?.name === name) continue;
    // With a value for one mode, such a name overrides the standard token. With both, it is the user's own.
    if (Object.hasOwn(YIELDING_NAMES, name) && (light === undefined || dark === undefined)) continue;
    checkName(name, `tokens.${name}`);
    blueprint.add(name, LATER, `tokens.${name}`);
  }
}

/** Sets the color that a role is made from. */
function setSource(blueprint: Blueprint, role: Role, value: TokenValue, path: string): void {
  const { source, fill, name, exact } = role;
  const generated = source.make;
  source.path = path;
  source.needs = [];
  if (isBetween(value)) {
    role.given = "derived";
    deriveBetween(blueprint, source, value);
  } else if (!isDerived(value)) {
    role.given = "literal";
    source.make = (solution) => (exact ? opaqueSource : givenSource)(solution, name, value);
  } else if (value.from === name && !exact && !fill.path) {
    // A standard role that derives from itself adjusts the color that it would have had.
    derive(blueprint, source, blueprint.create(name, generated), { ...value, alpha: 1 }, undefined, fill);
  } else {
    role.given = "derived";
    // Between roles, `from` means the source color, so that the ramp is the same in both modes.
    const from =
      (!exact && blueprint.roles.get(value.from)?.source) || blueprint.find(value.from, `${path}.from`);
    derive(blueprint, source, from, { ...value, alpha: 1 }, undefined, fill);
    if (from === from.role?.fill && Object.keys(value).length === 1) role.rampSource = from.role.source;
  }
}

function defineVariants(blueprint: Blueprint, role: Role, variants: Record<string, Variant>): void {
  const heirs = new Map<Token, Token[]>();
  for (const [name, variant] of Object.entries(variants)) {
    const token = role.tokens.get(name) as Token;
    if (isDerived(variant)) {
      const from = blueprint.find(variant.from, `${token.path}.from`, role);
      derive(blueprint, token, from, variant, role);
      // A translucent variant cannot keep its origin's promise, and one with a ratio makes its own.
      if ((variant.alpha ?? 1) === 1 && variant.contrast === undefined && !variant.label)
        heirs.set(token, [from]);
    } else {
      heirs.set(token, deriveBetween(blueprint, token, variant, role));
    }
  }
  const inherit = (token: Token): Kind => {
    const origins = heirs.get(token);
    if (origins) {
      heirs.delete(token);
      const [first, second = first] = origins.map((origin) => {
        const kind = inherit(origin);
        // Another role's fill or label has a promise about that role, not this one.
        return origin.role === role || kind === "quiet" || kind === "text" || kind === "edge" ? kind : "free";
      });
      const both = [first, second].sort().join();
      blueprint.classify(
        token,
        first === second ? first : both === "fill,state" ? "state" : both === "edge,text" ? "edge" : "free",
      );
    }
    return token.kind;
  };
  for (const token of heirs.keys()) inherit(token);
}

function override(
  blueprint: Blueprint,
  token: Token,
  value: TokenValue,
  path: string,
  read: ReadColor,
): void {
  const { role, make: standard } = token;
  token.path = path;
  token.overridden = true;
  if (role?.fill === token) {
    role.exact = true;
    setSource(blueprint, role, value, path);
    if (role.given === "literal") token.fixed = read(value, path) & WHITE;
  } else if (isBetween(value)) {
    deriveBetween(blueprint, token, value);
    if (value.between[0] === value.between[1]) yieldToFill(token, standard);
  } else if (isDerived(value)) {
    const from = blueprint.find(value.from, `${path}.from`);
    derive(blueprint, token, from, value);
    if (from.path.startsWith("palettes.")) yieldToFill(token, standard);
  } else {
    const color = read(value, path);
    const isSurface = token === blueprint.quiet[0];
    token.fixed = isSurface ? color & WHITE : color;
    token.make = (solution) => (isSurface ? opaqueSource(solution, token.name, value) : color);
  }
}

export function defineTokens(blueprint: Blueprint, settings: Settings, read: ReadColor): void {
  const { own, mode, config } = settings;
  const added = rolesInEither(settings);
  for (const role of blueprint.roles.values()) {
    const { name } = role;
    const has = (colors: object | undefined): boolean => Object.hasOwn(colors ?? {}, name);
    // A standard role keeps its generated color in a mode that does not set it. An added one has none.
    const value = has(own.colors) ? own.colors?.[name] : role.fill.path ? added[name] : undefined;
    const path = `${has(config[mode]?.colors) ? `${mode}.` : ""}colors.${name}`;
    if (value !== undefined && value !== false) setSource(blueprint, role, value, path);
    if (own.variants) defineVariants(blueprint, role, own.variants);
  }
  for (const [name, values] of Object.entries(own.tokens ?? {})) {
    const token = blueprint.find(name, "");
    const path = `tokens.${name}${values.light === values.dark ? "" : `.${mode}`}`;
    const value = values[mode];
    if (value !== undefined) override(blueprint, token, value, path, read);
    else if (token.make === LATER)
      fail("invalid-value", `tokens.${name}.${mode}`, "a new token needs a value in both modes.");
  }
}
