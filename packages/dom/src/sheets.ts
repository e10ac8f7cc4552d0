export type Root = Document | ShadowRoot;

interface Shared {
  users: number;
  remove(): void;
}

/** The sheets in each root, by their text, so that a hundred rows in one theme cost one sheet. */
const attached = new WeakMap<Root, Map<string, Shared>>();

/** Goes by the node's type, as `instanceof` fails for a node in an iframe. */
export const isDocument = (node: Node): node is Document => node.nodeType === 9;

function attach(root: Root, css: string, nonce?: string): () => void {
  const owner = isDocument(root) ? root : root.ownerDocument;
  // A constructed sheet comes after every other, needs no nonce, and is no node for a framework to trip on.
  if (!nonce && owner.defaultView && root.adoptedStyleSheets) {
    const sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }
  const style = owner.createElement("style");
  if (nonce) style.nonce = nonce;
  style.textContent = css;
  // After <body>, the sheet also comes after any that the page loads later or React renders.
  (isDocument(root) ? root.documentElement : root).append(style);
  return () => style.remove();
}

/** Adds a stylesheet to a root, and returns the function that lets go of it, to be called once. */
export function addSheet(root: Root, css: string, nonce?: string): () => void {
  const sheets = attached.get(root) ?? new Map<string, Shared>();
  attached.set(root, sheets);
  const shared = sheets.get(css) ?? { users: 0, remove: attach(root, css, nonce) };
  sheets.set(css, shared);
  shared.users++;
  return () => {
    if (--shared.users) return;
    sheets.delete(css);
    shared.remove();
  };
}
