import { wrapRaw } from "../color/notation";
import type { ValidConfig } from "../config/merge";
import { checkName, variableName } from "../config/names";
import { controlled } from "../config/selectors";
import { fail } from "../error";
import type { Blueprint } from "../solver/blueprint";
import { suggest } from "../suggest";
import type { Output } from "./types";

/** The emitted names that differ from the standard ones. */
function renamed(
  { emitted, roles }: Blueprint,
  { rename = {}, separator = "-" }: ValidConfig,
): Record<string, string> {
  const renames = new Map(Object.entries(rename));
  const variants = roles.get("primary")?.tokens as Map<string, unknown>;
  const known = new Set<string>();
  const part = (name: string): string => {
    known.add(name);
    return renames.get(name) ?? name;
  };
  const parts = (name: string): string =>
    part(name) === name ? name.split("-").map(part).join("-") : part(name);

  const names: Record<string, string> = {};
  const taken = new Map<string, string>();
  for (const { name, role } of emitted) {
    const variant = name.slice((role?.name.length ?? 0) + 1) || (renames.has("DEFAULT") ? "DEFAULT" : "");
    // `foreground` and `border` name a variant here, and not the page's tokens of the same name.
    const emittedName = role
      ? part(role.name) + (variant && `-${parts(variant)}`)
      : variants.has(name.split("-")[0])
        ? variants.has(name)
          ? name
          : part(name)
        : parts(name);
    const variable = emittedName.replaceAll("-", separator);
    if (taken.has(variable))
      fail(
        "invalid-name",
        renames.size ? "rename" : "separator",
        `${taken.get(variable)} and ${name} would both be "${variable}".`,
      );
    taken.set(variable, name);
    if (emittedName === name) continue;
    checkName(emittedName, "rename");
    names[name] = emittedName;
  }
  for (const name of renames.keys()) {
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
  const { vars = {}, rules = {}, themes = {}, modularScale, themeController, selector } = config;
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
    ...(themeController && { themeController }),
    ...(selector && { selector }),
    ...(modularScale && { modularScale }),
  };
}
