import type { Output } from "../theme/types";

/** A token's name after `rename`. */
export const emittedName = (token: string, { names }: Output): string =>
  Object.hasOwn(names, token) ? names[token] : token;

/** The CSS variable that holds a token. */
export function variableName(token: string, output: Output): string {
  const { prefix, separator } = output;
  return `--${prefix && prefix + separator}${emittedName(token, output).replaceAll("-", separator)}`;
}

/** The step of a token that Tailwind also has a variable for, unless the user has taken that palette over. */
export function tailwindNeutralStep(token: string, output: Output): string | undefined {
  return output.ownsNeutral ? undefined : /^neutral-(\d+)$/.exec(emittedName(token, output))?.[1];
}

/** The selectors that put an element and all inside it in a mode. */
export const modeSelector = (mode: string, { namespace }: Output): string =>
  `.${mode}, [data-theme="${mode}"]${namespace === "hp" ? "" : `, .${namespace}-${mode}`}`;

/** Dark mode is for screens alone, so that a page prints in light mode. */
export const SCREEN = "screen";
export const SYSTEM_DARK = `${SCREEN} and (prefers-color-scheme: dark)`;
