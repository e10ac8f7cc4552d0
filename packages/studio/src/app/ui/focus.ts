const FOCUSABLE = ':is(button, input, select, textarea, summary, [tabindex]):not([tabindex="-1"])';

/** When the control that has the focus is removed, as Undo may do, gives the focus to the nearest one before it. */
export function keepFocus(root: HTMLElement): void {
  let focused: Element | undefined;
  let earlier: HTMLElement[] = [];
  root.addEventListener("focusin", ({ target }) => {
    focused = target as Element;
    earlier = [...root.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
      (other) => other.compareDocumentPosition(target as Element) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
  });
  new MutationObserver(() => {
    if (!focused || focused.isConnected || document.activeElement !== document.body) return;
    focused = undefined;
    // One that is gone too, or hidden, does not take it.
    for (const other of earlier.toReversed()) {
      other.focus({ preventScroll: true });
      if (document.activeElement === other) return;
    }
  }).observe(root, { childList: true, subtree: true });
}
