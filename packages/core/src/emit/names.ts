import { wrapRaw } from "../color/notation";
import { emittedName, variableName } from "../config/names";
import { controlled } from "../config/selectors";
import type { Output } from "../theme/types";

export { emittedName, variableName };

export const ROOT = ":root";
export const HOST = ":host";

/** Older Safari matches nothing with `:host` inside `:where()` (WebKit bug 264628). */
export const where = (selector: string): string => (selector === HOST ? HOST : `:where(${selector})`);

/** A selector, and its counterpart for a shadow root unless the theme is lean. */
export const orHost = (selector: string, { lean }: Output, host = HOST): string =>
  lean ? selector : `${selector}, ${host}`;

/** A token as a color in CSS. */
export const colorOf = (token: string, output: Output): string =>
  wrapRaw(`var(${variableName(token, output)})`, output.format);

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

export const MORE_CONTRAST = "(prefers-contrast: more)";
