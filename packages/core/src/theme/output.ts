import { wrapRaw } from "../color/notation";
import type { ValidConfig } from "../config/merge";
import { checkName, variableName } from "../config/names";
import { controlled } from "../config/selectors";
import { fail } from "../error";
import type { Blueprint, Role } from "../solver/types";
import { suggest } from "../suggest";
import type { Output } from "./types";

/** Gives a token's name after `rename`, and adds to `known` each part that could have been renamed. */
export function emittedNameOf(
  { roles }: Blueprint,
  rename: Record<string, string> = {},
  known?: Set<string>,
): (token: { name: string; role?: Role }) => string {
  const renames = new Map(Object.entries(rename));
  const variants = roles.get("primary")?.tokens as Map<string, unknown>;
  const part = (name: string): string => {
    known?.add(name);
    return renames.get(name) ?? name;
  };
  const parts = (name: string): string =>
    part(name) === name ? name.split("-").map(part).join("-") : part(name);
  return ({ name, role }) => {
    const variant = name.slice((role?.name.length ?? 0) + 1) || (renames.has("DEFAULT") ? "DEFAULT" : "");
    if (role) return part(role.name) + (variant && `-${parts(variant)}`);
    // `foreground` and `border` name a variant here, and not the page's tokens of the same name.
    if (!variants.has(name.split("-")[0])) return parts(name);
    return variants.has(name) ? name : part(name);
  };
}

/** The emitted names that differ from the standard ones. */
function renamed(
  blueprint: Blueprint,
  { rename = {}, separator = "-" }: ValidConfig,
): Record<string, string> {
  const renames = Object.keys(rename);
  const known = new Set<string>();
  const nameOf = emittedNameOf(blueprint, rename, known);
  const names: Record<string, string> = {};
  const taken = new Map<string, string>();
  for (const token of blueprint.emitted) {
    const { name } = token;
    const emittedName = nameOf(token);
    const variable = emittedName.replaceAll("-", separator);
    if (taken.has(variable))
      fail(
        "invalid-name",
        renames.length ? "rename" : "separator",
        `${taken.get(variable)} and ${name} would both be "${variable}".`,
      );
    taken.set(variable, name);
    if (emittedName === name) continue;
    checkName(emittedName, "rename");
    names[name] = emittedName;
  }
  for (const name of renames) {
    if (!known.has(name))
      fail(
        "unknown-token",
        `rename.${name}`,
        `"${name}" is not a role or a variant.${suggest(name, [...known])}`,
      );
  }
  return names;
}

export function describeOutput(blueprint: Blueprint, config: ValidConfig): Output {
  const {
    darkMode = "auto",
    format = "hex",
    prefix = "color",
    separator = "-",
    namespace = "hp",
    layer = "theme",
  } = config;
  const { vars = {}, rules = {}, themes = {}, modularScale, themeController } = config;
  const names = config.rename || config.separator ? renamed(blueprint, config) : {};
  const named = Object.keys(themes).map((name) => `[data-theme='${name}'],${controlled(name)}`);
  // A preset cannot know a theme's variables or its named themes, so its CSS has a word for each.
  const css = JSON.stringify({ vars, rules })
    .replaceAll(":named-theme", `:where(${named.join() || ":not(*)"})`)
    .replace(/\btoken\(([\w-]+)\)/g, (_, token) =>
      wrapRaw(`var(${variableName(token, { names, prefix, separator })})`, format),
    );
  return {
    darkMode,
    format,
    prefix,
    separator,
    namespace,
    layer,
    roles: [...blueprint.roles.keys()],
    names,
    ownsNeutral: [config, config.light, config.dark].some(
      (scope) => (scope?.colors?.neutral ?? false) !== false,
    ),
    ...JSON.parse(css),
    ...(config.lean && { lean: true }),
    ...(themeController && { themeController }),
    ...(modularScale && { modularScale }),
  };
}
