import type { Output } from "../theme/types";
import { modeSelector, SCREEN, SYSTEM_DARK } from "./names";

/**
 * The ways in which `dark:` applies, each a selector and perhaps a media query around it. A selector cannot
 * ask for the nearest ancestor, so these spell out dark in light in dark, and stop at the light after that.
 */
export function darkVariant(output: Output): { media?: string; selector: string }[] {
  if (output.darkMode === "media") return [{ media: SYSTEM_DARK, selector: "&" }];
  // With no dark mode the page is always light, so `dark:` must not follow the system either.
  if (!output.darkMode) return [{ selector: "&:not(*)" }];
  // Classes are written as attributes, since a CSS module that uses `@apply dark:…` renames every class in it.
  const [light, dark] = ["light", "dark"].map(
    (mode) => `:is(${modeSelector(mode, output).replace(/\.([^,]+)/g, '[class~="$1"]')})`,
  );
  const inside = (...scopes: string[]): string => `:where(${scopes.join(" ")}, ${scopes.join(" ")} *)`;
  const notLight = `:not(${inside(light)})`;
  // Only Chromium has `:host-context()`. Other browsers drop it from a `:where()`, and keep the rest.
  const darkAround = `:host-context(${dark}) :not(:where(:host-context(${light}:not(:root)) *))`;
  const byClass = [
    `&${inside(dark)}:not(${inside(dark, light)})`,
    `&${inside(dark, light, dark)}:not(${inside(dark, light, dark, light)})`,
    `&:where(:host(${dark}) *, ${darkAround})${notLight}`,
  ].map((selector) => ({ media: SCREEN, selector }));
  if (output.darkMode === "class") return byClass;
  const bySystem = [
    `&:where(:root, :root *)${notLight}`,
    `&:not(:where(:root, :root *, :host(${light}) *, :host-context(${light}) *))${notLight}`,
  ].map((selector) => ({ media: SYSTEM_DARK, selector }));
  return [...byClass, ...bySystem];
}
