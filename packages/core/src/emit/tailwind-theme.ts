// What Tailwind needs to know of a theme. The generated `@theme` and the JavaScript plugin both read it.
import { STEPS } from "../config/spec";
import type { Output, Theme } from "../theme/types";
import { browserParts } from "./browser-parts";
import { completed } from "./completed";
import { buildRules, confined } from "./css";
import { plainVariables } from "./effects";
import { roleName } from "./listing";
import { colorOf, emittedName, orHost, tailwindNeutralStep, variableName } from "./names";
import type { Node } from "./sheet";

/** An entry of Tailwind's theme: `--text-color-primary` has the namespace `text-color` and the name `primary`. */
export interface ThemeKey {
  namespace: string;
  name: string;
  value: string;
}

/** For a role's bare name, these utilities take the token that is safe on a page, and not the fill. */
const SAFE_TOKEN = {
  text: ["text-color", "caret-color", "text-decoration-color", "placeholder-color"],
  border: ["border-color", "ring-color", "outline-color"],
};

/** After `border-` these name a side, so a color of that name serves backgrounds and text alone. */
const SIDE = /^([trblxyse]|b[se])$/;

/** The names in `vars` that Tailwind turns into classes. */
const TAILWIND_VARIABLE =
  /^--(radius|font-weight|font|shadow|spacing|tracking|leading|ease|blur|background-color)-(.+)$/;

export function themeKeys(theme: Theme): ThemeKey[] {
  const keys = new Map<string, ThemeKey>();
  const add = (namespace: string, name: string, value: string): void => {
    if (!keys.has(`${namespace}-${name}`)) keys.set(`${namespace}-${name}`, { namespace, name, value });
  };
  for (const { light, output } of [theme, ...Object.values(theme.themes)].map(completed)) {
    const addColor = (namespace: string, name: string, token: string): void =>
      add(namespace, name, colorOf(token, output));
    for (const role of output.roles) {
      const name = roleName(role, output);
      addColor("color", `${name}-fill`, role);
      for (const [variant, namespaces] of Object.entries(SAFE_TOKEN)) {
        for (const namespace of namespaces) {
          if (variant === "text" || !SIDE.test(name)) addColor(namespace, name, `${role}-${variant}`);
        }
      }
    }
    addColor("border-color", "strong", "border-strong");
    for (const step of Object.keys(output.palettes ?? {}))
      if (output.aliases?.[`color-${step}`]) add("color", step, `var(--color-${step})`);
    for (const token of Object.keys(light)) {
      if (tailwindNeutralStep(token, theme.output)) continue;
      const name = emittedName(token, output);
      for (const namespace of SIDE.test(name) ? ["background-color", "text-color"] : ["color"])
        addColor(namespace, name, token);
    }
    // After the tokens, and a plain color, so that a token or an app's own color of this name wins.
    for (const role of output.roles) addColor("color", `${roleName(role, output)}-vivid`, `${role}-border`);
    for (const [variable, value] of plainVariables(output)) {
      const [, namespace, name] = TAILWIND_VARIABLE.exec(variable) ?? [];
      // A value made from other variables is resolved at the element, and so follows a scope that sets those.
      if (namespace) add(namespace, name, value.includes("var(") ? value : `var(${variable})`);
    }
    for (let step = 1; output.modularScale && step <= 9; step++) {
      for (const namespace of ["text", "spacing"])
        add(namespace, `scale-${step}`, `var(--${output.namespace}-scale-${step})`);
    }
  }
  return [...keys.values()];
}

/** Whether a token has a variable beside Tailwind, whose own neutral palette it must not repaint. */
export const besideTailwind =
  (output: Output) =>
  (token: string): boolean =>
    !tailwindNeutralStep(token, output) || !variableName(token, output).startsWith("--color-");

export const tailwindRules = (theme: Theme): Node[] => buildRules(theme, besideTailwind(theme.output));

/** For the layer `base`, where they come after Tailwind's reset and lose to any class. */
export const afterReset = (output: Output): Node[] =>
  confined(
    [...browserParts(output), ["*", [["--tw-ring-offset-color", colorOf("surface", output)]]]],
    output,
  );

/** A rule that records Tailwind's neutral palette, for scoped themes to keep. */
export const keepNeutrals = (output: Output): Node => [
  output.selector ? `:where(${output.selector})` : orHost(":where(:root)", output),
  output.ownsNeutral || output.prefix !== "color"
    ? []
    : STEPS.map((step) => [`--hp-tw-${step}`, `--theme(--color-neutral-${step} inline, initial)`]),
];
