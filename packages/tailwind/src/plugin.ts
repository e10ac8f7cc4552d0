import type { Theme } from "@hueproof/core";
import type { Node } from "@hueproof/core/emit";
import {
  afterReset,
  darkVariant,
  EFFECT_PROPERTIES,
  keepNeutrals,
  nested,
  plainVariables,
  tailwindRules,
  themeKeys,
  variableName,
  wrapRaw,
} from "@hueproof/core/emit";
import { fail } from "@hueproof/core/error";
import { productUtilities } from "@hueproof/core/theme";
import { describeClash } from "@hueproof/project";
import { type PluginApi, toObjects } from "./api";
import type { Loaded } from "./load";
import { addEffectUtilities } from "./utilities";

/** What `@plugin`, or `plugins` in a JavaScript config, takes. */
export interface TailwindPlugin {
  handler(api: object): void;
  config: { theme: { extend: Record<string, Record<string, string>> } };
}

/** Tailwind's bit for a theme value that is only a default, such as its own palette. */
const DEFAULT_FLAG = 4;

/** The color variables that the user's own `@theme` sets. */
function overridden(api: PluginApi): Set<string> {
  const colors = Object(api.theme("color")) as { __CSS_VALUES__?: Record<string, number> };
  const own = Object.entries(colors.__CSS_VALUES__ ?? {}).filter(([, flags]) => !(flags & DEFAULT_FLAG));
  return new Set(own.map(([name]) => `--color-${name}`));
}

const without = (nodes: Node[], variables: Set<string>): Node[] =>
  nodes
    .filter(([head]) => !variables.has(head))
    .map(([head, body]) => [head, typeof body === "string" ? body : without(body, variables)]);

function baseRules(api: PluginApi, theme: Theme): Node[] {
  // A plugin's rules land in the base layer, which outranks `@theme`. So they leave the user's variables out.
  return [
    ...without(tailwindRules(theme), overridden(api)),
    keepNeutrals(theme.output),
    ...afterReset(theme.output),
  ];
}

/** Gives a class's light value in the place of its variable. With `light-dark()`, `bg-primary/50` would get no swatch. */
function spellOut({ light, output }: Theme): (value: string) => string {
  const values = new Map(plainVariables(output).map(([variable, value]) => [`var(${variable})`, value]));
  for (const [token, color] of Object.entries(light)) {
    values.set(wrapRaw(`var(${variableName(token, output)})`, output.format), wrapRaw(color, output.format));
  }
  return (value) => values.get(value) ?? value;
}

function warnOfClashes(api: PluginApi, theme: Theme): void {
  for (const variable of overridden(api)) {
    const clash = describeClash(theme, variable, `${api.theme(variable)}`);
    if (clash) console.warn(`[hueproof] ${clash}`);
  }
}

export function createPlugin({ theme, isStandIn, isForTool, showsValues }: Loaded): TailwindPlugin {
  const extend: Record<string, Record<string, string>> = {};
  const spell = showsValues ? spellOut(theme) : String;
  for (const { namespace, name, value } of themeKeys(theme)) {
    const key =
      namespace === "color" ? "colors" : namespace.replace(/-(.)/g, (_, next) => next.toUpperCase());
    extend[key] ??= {};
    extend[key][name] = spell(value);
  }
  return {
    config: { theme: { extend } },
    handler(api: PluginApi) {
      // Only the API of Tailwind 3 and before has this.
      if ("corePlugins" in api) {
        fail(
          "unsupported",
          "",
          'hueproof/tailwind needs Tailwind 4. With Tailwind 3, list "hueproof/postcss" in your PostCSS config and write @import "hueproof/theme.css";',
        );
      }
      if (!isForTool) warnOfClashes(api, theme);
      api.addBase(toObjects([...(isStandIn ? [] : baseRules(api, theme)), ...EFFECT_PROPERTIES]));
      api.addVariant("dark", darkVariant(theme.output).map(nested));
      addEffectUtilities(api, theme.output);
      for (const [name, body] of productUtilities(theme)) api.addUtilities({ [`.${name}`]: toObjects(body) });
    },
  };
}
