"use client";
// A bundler cannot drop the solver from a component that might get `color`, so these take `theme` alone.
import { fail } from "@hueproof/core/error";
import { forwardRef, type ReactElement } from "react";
import { type ProviderProps, type ScopeProps, useProvider, useScope } from "./theme";

export { type ModeControls, ModeScript, type ModeScriptProps, useMode } from "./mode";
export { useTheme } from "./theme";

export interface ThemeProviderProps extends ProviderProps {}
export interface ThemeScopeProps extends Omit<ScopeProps, "color"> {}

function refuseColor<Props extends object>(props: Props): Props {
  if ("color" in props && props.color != null) {
    fail(
      "unsupported",
      "color",
      'hueproof/react/lite has no solver. Pass a theme, or import "hueproof/react".',
    );
  }
  return props;
}

/** Themes the whole page, portals included, over the build's theme. It renders no wrapper. */
export function ThemeProvider(props: ThemeProviderProps): ReactElement {
  return useProvider(refuseColor(props));
}

/** An element with a theme or a mode of its own. With neither it repeats the scope around it, as a portal needs. */
export const ThemeScope = /* @__PURE__ */ forwardRef<HTMLElement, ThemeScopeProps>(
  function ThemeScope(props, ref) {
    return useScope(refuseColor(props), ref);
  },
);
