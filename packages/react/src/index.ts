"use client";
// This package has no JSX: React 17's `react/jsx-runtime` cannot be imported, which would hide the reason that we give.
import { forwardRef, type ReactElement } from "react";
import { type ColorProps, useSolved } from "./color";
import { type ProviderProps, type ScopeProps, useProvider, useScope } from "./theme";

export { type ModeControls, ModeScript, type ModeScriptProps, useMode } from "./mode";
export { useTheme } from "./theme";

export interface ThemeProviderProps extends ProviderProps, ColorProps {}
export interface ThemeScopeProps extends Omit<ScopeProps, "color">, ColorProps {}

/** Themes the whole page, portals included, over the build's theme. It renders no wrapper. */
export function ThemeProvider({ theme, color, ...props }: ThemeProviderProps): ReactElement {
  return useProvider({ ...props, theme: useSolved(theme, color) });
}

/** An element with a theme or a mode of its own. With neither it repeats the scope around it, as a portal needs. */
export const ThemeScope = /* @__PURE__ */ forwardRef<HTMLElement, ThemeScopeProps>(function ThemeScope(
  { theme, color, ...props },
  ref,
) {
  return useScope({ ...props, theme: useSolved(theme, color) }, ref);
});
