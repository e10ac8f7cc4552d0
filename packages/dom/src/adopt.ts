import { readChoice } from "./choice";
import { connect, update } from "./mode";
import { checkOptions, type ModeScriptOptions } from "./options";
import { type PageState, pageState } from "./page";
import { followSurface } from "./theme-color";

/**
 * Does what the mode script would with these options, where a framework renders it too late to run.
 * @returns a function that ends a forced mode, for when its page is left. The other options stay.
 */
export function adoptOptions(options: ModeScriptOptions): () => void {
  const page = pageState();
  const { key, themeColor } = page;
  const given: PageState = checkOptions(options);
  Object.assign(page, given);
  connect();
  // A class that came from another key's choice must go.
  update(readChoice() ?? (page.key === key ? undefined : "system"));
  if (page.themeColor && !themeColor) followSurface();
  return () => {
    if (!given.forced || page.forced !== given.forced) return;
    page.forced = undefined;
    update(readChoice() ?? "system");
  };
}
