import type { Theme } from "@hueproof/core";
import { addSheet, modeCss } from "@hueproof/dom/internal";
import { type ReactElement, useRef } from "react";
import { useBeforePaint } from "./before-paint";

/** Rendered in place, the sheet streams ahead of what it styles, and leaves with it, in React 18 and 19 alike. */
export function Style({ theme, css, nonce }: { theme: Theme; css: string; nonce?: string }): ReactElement {
  const ref = useRef<HTMLStyleElement>(null);
  useBeforePaint(() => {
    const style = ref.current;
    // A sheet in a shadow tree cannot see the mode of the page.
    if (style && style.getRootNode() !== style.ownerDocument) {
      return addSheet(style.ownerDocument, modeCss(theme), nonce);
    }
  }, [theme, nonce]);
  // A browser blanks the nonce attribute, which React would report as a mismatch.
  // The theme has been checked, and as a child React 18 would escape the quotes in it.
  return <style ref={ref} nonce={nonce} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: css }} />;
}
