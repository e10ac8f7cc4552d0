// What the mode script and the modules share through the page.

/** What the user can choose. */
export type Mode = "light" | "dark" | "system";

/** The options in force. The mode script reads and writes the same object, so these names are fixed. */
export interface PageState {
  key?: string;
  cookie?: boolean;
  forced?: "light" | "dark";
  system?: boolean;
  themeColor?: boolean;
  /** A choice that storage would not take. */
  unsaved?: Mode;
}

export const DEFAULT_KEY = "hueproof-mode";
export const SYSTEM_DARK = "(prefers-color-scheme: dark)";
export const RESTYLE = "hueproof:restyle";

export const isFixed = (value: unknown): value is "light" | "dark" => value === "light" || value === "dark";
export const isMode = (value: unknown): value is Mode => isFixed(value) || value === "system";

export function pageState(): PageState {
  const shared = globalThis as Record<symbol, PageState | undefined>;
  const name = Symbol.for("hueproof.mode");
  shared[name] ??= {};
  return shared[name];
}

/** Says that the page's surface may have changed, for the option `themeColor`. */
export function restyled(page: Document): void {
  // The document's own class of event, as a test's DOM refuses Node's.
  if (page.defaultView) page.dispatchEvent(new page.defaultView.Event(RESTYLE));
}
