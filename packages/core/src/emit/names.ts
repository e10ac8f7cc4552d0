import { emittedName, variableName } from "../config/names";
import { controlled } from "../config/selectors";
import type { Output } from "../theme/types";

export { emittedName, variableName };

/** The step of a token that Tailwind also has a variable for, unless the user has taken that palette over. */
export function tailwindNeutralStep(token: string, output: Output): string | undefined {
  return output.ownsNeutral ? undefined : /^neutral-(\d+)$/.exec(emittedName(token, output))?.[1];
}

/** The selectors that put an element and all inside it in a mode. */
export function modeSelector(mode: string, { namespace, themeController, modeAttribute }: Output): string {
  const other = mode === "dark" ? "light" : "dark";
  return `.${mode}, [data-theme="${mode}"]${
    // A checked controller outranks the root's attribute.
    themeController ? `:not(${controlled(other)}), ${controlled(mode)}` : ""
  }${namespace === "hp" ? "" : `, .${namespace}-${mode}`}${
    // The class is a choice made through `setMode`, where the attribute may be only the page's default.
    modeAttribute ? `, [${modeAttribute}="${mode}"]:not([class~="${other}"])` : ""
  }`;
}

/** Dark mode is for screens alone, so that a page prints in light mode. */
export const SCREEN = "screen";
export const SYSTEM_DARK = `${SCREEN} and (prefers-color-scheme: dark)`;
