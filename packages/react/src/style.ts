import type { Theme } from "@hueproof/core";
import { addSheet, hostCss, modeCss, restyled, warnOfUnset } from "@hueproof/dom/internal";
import { createElement, type ReactElement, useRef } from "react";
import { useBeforePaint } from "./before-paint";
import { useIsFromServer } from "./from-server";

interface StyleProps {
  theme: Theme;
  css: string;
  /** Whether it themes its whole document or shadow root. */
  isTree?: boolean;
  nonce?: string;
}

/** Rendered in place, the sheet streams ahead of what it styles, and leaves with it, in React 18 and 19 alike. */
export function Style({ theme, css, isTree, nonce }: StyleProps): ReactElement {
  const ref = useRef<HTMLStyleElement>(null);
  useBeforePaint(() => {
    const style = ref.current;
    if (!style) return;
    const [page, root] = [style.ownerDocument, style.getRootNode()];
    const removals: (() => void)[] = [];
    // A sheet in a shadow tree cannot see the mode of the page.
    if (root !== page) removals.push(addSheet(page, modeCss(theme), nonce));
    if (isTree && "host" in root) removals.push(addSheet(root as ShadowRoot, hostCss(theme), nonce));
    if (isTree) restyled(page);
    if (!theme.output.selector) warnOfUnset(theme, style.parentElement);
    return () => {
      for (const remove of removals) remove();
      // React takes the element out only after this.
      if (isTree) queueMicrotask(() => restyled(page));
    };
  }, [theme, isTree, nonce]);
  // The theme has been checked. On a server React 18 would escape the quotes in a child, and in a browser a
  // policy of Trusted Types refuses `innerHTML`.
  const content = useIsFromServer() ? { dangerouslySetInnerHTML: { __html: css } } : { children: css };
  // A browser blanks the nonce attribute, which React would report as a mismatch.
  return createElement("style", { ref, nonce, suppressHydrationWarning: true, ...content });
}
