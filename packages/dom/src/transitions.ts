const STILL = "*,::before,::after{transition:none!important}";

/** A tree, and the open shadow trees in it at any depth. */
function treesIn(root: Document | ShadowRoot): (Document | ShadowRoot)[] {
  const inner = [...root.querySelectorAll("*")].flatMap(({ shadowRoot }) =>
    shadowRoot ? treesIn(shadowRoot) : [],
  );
  return [root, ...inner];
}

/** Gives the page its pending styles with no transition. A constructed sheet needs no nonce. */
export function restyleAtOnce(): void {
  if (!document.adoptedStyleSheets) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STILL);
  const trees = treesIn(document);
  for (const tree of trees) tree.adoptedStyleSheets.push(sheet);
  // Asking for a size makes the browser compute every style now.
  document.documentElement.getBoundingClientRect();
  for (const tree of trees) tree.adoptedStyleSheets.pop();
}
