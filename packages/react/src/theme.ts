import type { Theme } from "@hueproof/core";
import { fail, show } from "@hueproof/core/error";
import { defaultCss, SCOPE_ATTRIBUTE, scopeCss } from "@hueproof/dom/internal";
import {
  createContext,
  createElement,
  type ElementType,
  type ForwardedRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from "react";
import { Style } from "./style";

export interface ProviderProps {
  /** Default: the theme around it, or else the build's. */
  theme?: Theme;
  /** The nonce of a Content-Security-Policy's `style-src`. Default: that of the provider or scope around it. */
  nonce?: string;
  children?: ReactNode;
}

export interface ScopeProps extends ProviderProps, HTMLAttributes<HTMLElement> {
  /** Fixes the mode inside. Default: the mode around it. */
  mode?: "light" | "dark";
  /** The element to render. Default: `"div"`. */
  as?: ElementType;
}

interface Surroundings {
  theme?: Theme;
  nonce?: string;
  /** The id and the mode of the nearest scope. A scope in a portal repeats them, as the DOM no longer has them around it. */
  id?: string;
  mode?: ScopeProps["mode"];
}

const Context = /* @__PURE__ */ createContext<Surroundings>({});

/** What a provider or scope hands down: its own settings over those around it. */
function useSurroundings(own: Surroundings): Surroundings {
  const around = useContext(Context);
  const { theme = around.theme, nonce = around.nonce, id = around.id, mode = around.mode } = own;
  return useMemo(() => ({ theme, nonce, id, mode }), [theme, nonce, id, mode]);
}

export function useProvider({ theme, nonce, children }: ProviderProps): ReactElement {
  const css = useMemo(() => (theme == null ? undefined : defaultCss(theme)), [theme]);
  const inside = useSurroundings({ theme: theme ?? undefined, nonce });
  const style =
    theme && css && createElement(Style, { theme, css, isTree: !theme.output.selector, nonce: inside.nonce });
  return createElement(Context.Provider, { value: inside }, style, children);
}

export function useScope(
  { theme, nonce, mode, as = "div", className, children, ...attributes }: ScopeProps,
  ref: ForwardedRef<HTMLElement>,
): ReactElement {
  if (mode != null && mode !== "light" && mode !== "dark") {
    fail("invalid-value", "mode", `${show(mode)} is not light or dark. Leave it out to follow the page.`);
  }
  const sheet = useMemo(() => (theme == null ? undefined : scopeCss(theme)), [theme]);
  const inside = useSurroundings({
    theme: theme ?? undefined,
    nonce,
    id: sheet?.id,
    mode: mode ?? undefined,
  });
  // Only a scope with nothing of its own repeats its surroundings: an element in between may be nearer.
  const shown = sheet || mode ? { id: sheet?.id, mode } : inside;
  const classes = [className, shown.mode].filter(Boolean).join(" ");
  const props = { ...attributes, [SCOPE_ATTRIBUTE]: shown.id, className: classes || undefined, ref };
  const style = theme && sheet && createElement(Style, { theme, css: sheet.css, nonce: inside.nonce });
  return createElement(Context.Provider, { value: inside }, createElement(as, props, style, children));
}

/** The theme of the nearest `ThemeScope` or `ThemeProvider`. */
export function useTheme(): Theme {
  return (
    useContext(Context).theme ??
    fail(
      "invalid-value",
      "",
      "useTheme needs a <ThemeProvider> or <ThemeScope> with a theme or color around it.",
    )
  );
}
