// Lays out the tokens of `PRODUCT_TOKENS`. They came after configs could use any name, so each gives way to one that does.
import { variableName } from "../config/names";
import type { Settings } from "../config/settings";
import { makeGradient } from "../recipes/gradient";
import { makeHover, makeOverlay, makeScrim } from "../recipes/layers";
import type { Blueprint, Recipe, Role } from "../solver/types";
import { PRODUCT_TOKENS } from "./contract";
import { emittedNameOf } from "./output";

export function addProductTokens(blueprint: Blueprint, { config, mode }: Settings): void {
  const { tokens = {}, vars = {}, prefix = "color", separator = "-", rename } = config;
  const primary = blueprint.roles.get("primary") as Role;
  const recipes: Record<keyof typeof PRODUCT_TOKENS, Recipe> = {
    "surface-overlay": makeOverlay,
    "surface-hover": makeHover,
    scrim: makeScrim,
    "primary-gradient": (solution) => makeGradient(solution, primary),
  };
  const nameOf = emittedNameOf(blueprint, rename);
  const variableOf = (token: { name: string; role?: Role }): string =>
    variableName(nameOf(token), { names: {}, prefix, separator });
  const taken = new Set([
    ...blueprint.emitted.map(variableOf),
    ...Object.keys(vars).map((name) => name.replace(/^(--)?/, "--")),
  ]);
  for (const [name, kind] of Object.entries(PRODUCT_TOKENS)) {
    if (blueprint.byName.has(name) || taken.has(variableOf({ name }))) continue;
    taken.add(variableOf({ name }));
    const token = blueprint.create(name, recipes[name as keyof typeof recipes], "", "emitted");
    blueprint.claim(name, token);
    blueprint.emitted.push(token);
    if (kind === "gradient") {
      blueprint.gradient = token;
      blueprint.promise(primary.label, [token], "label", "", false, true);
    }
    if (kind !== "quiet") continue;
    // One that the user set may lie anywhere, so the text must make way for it.
    if (tokens[name]?.[mode] === undefined) blueprint.layers.push(token);
    else blueprint.classify(token, kind);
  }
}
