// Lays out the tokens of `YIELDING_NAMES`, once those of the config have their names.
import { variableName } from "../config/names";
import type { Settings } from "../config/settings";
import { makeGradient } from "../recipes/gradient";
import { makeHover, makeOverlay, makeScrim } from "../recipes/layers";
import { PAGE_RECIPES } from "../recipes/surfaces";
import type { Blueprint, Recipe, Role } from "../solver/types";
import { YIELDING_NAMES } from "./contract";
import { emittedNameOf } from "./output";

export function addYieldingTokens(blueprint: Blueprint, { config, mode }: Settings): void {
  const { tokens = {}, vars = {}, prefix = "color", separator = "-", rename } = config;
  const primary = blueprint.roles.get("primary") as Role;
  const recipes = {
    ...PAGE_RECIPES,
    "surface-overlay": makeOverlay,
    "surface-hover": makeHover,
    scrim: makeScrim,
    "primary-gradient": (solution) => makeGradient(solution, primary),
  } satisfies Record<keyof typeof YIELDING_NAMES, Recipe>;
  const nameOf = emittedNameOf(blueprint, rename);
  const variableOf = (token: { name: string; role?: Role }): string =>
    variableName(nameOf(token), { names: {}, prefix, separator });
  const taken = blueprint.emitted.map(variableOf);
  for (const [name, kind] of Object.entries(YIELDING_NAMES)) {
    const variable = variableOf({ name });
    if (
      blueprint.byName.has(name) ||
      taken.includes(variable) ||
      variable in vars ||
      variable.slice(2) in vars
    )
      continue;
    taken.push(variable);
    const token = blueprint.create(name, recipes[name as keyof typeof recipes], "", "emitted");
    blueprint.byName.set(name, token);
    // Not through `add`, whose limit would refuse a config that was at it before these came.
    blueprint.emitted.push(token);
    if (kind === "gradient") {
      blueprint.gradient = token;
      blueprint.promise(primary.label, [token], "label", "", false, true);
    } else if (kind === "quiet" && tokens[name]?.[mode] === undefined) {
      blueprint.layers.push(token);
    } else {
      // A surface that the user set may lie anywhere, so the text must make way for it.
      blueprint.classify(token, kind);
    }
  }
}
