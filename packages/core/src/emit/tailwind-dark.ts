import type { Output } from "../theme/types";
import { modeSelector } from "./names";

/**
 * The ways in which `dark:` applies, each a selector and perhaps a media query around it. A selector cannot
 * ask for the nearest ancestor, so these spell out dark in light in dark, and stop at the light after that.
 */
export function darkVariant(output: Output): { media?: string; selector: string }[] {
  const media = "(prefers-color-scheme: dark)";
  if (output.darkMode === "media") return [{ media, selector: "&" }];
  // With no dark mode the page is always light, so `dark:` must not follow the system either.
  if (!output.darkMode) return [{ selector: "&:not(*)" }];
  const [light, dark] = ["light", "dark"].map((mode) => `:is(${modeSelector(mode, output)})`);
  const inside = (...scopes: string[]): string => `:where(${scopes.join(" ")}, ${scopes.join(" ")} *)`;
  const byClass = [
    { selector: `&${inside(dark)}:not(${inside(dark, light)})` },
    { selector: `&${inside(dark, light, dark)}:not(${inside(dark, light, dark, light)})` },
  ];
  return output.darkMode === "class" ? byClass : [...byClass, { media, selector: `&:not(${inside(light)})` }];
}
