// The page's mode is the class on <html>. Storage only carries a choice to other loads and other tabs.
import { fail, show } from "@hueproof/core/error";

/** What the user can choose. */
export type Mode = "light" | "dark" | "system";

export interface ModeState {
  mode: Mode;
  /** The mode that the page shows. */
  resolved: "light" | "dark";
}

const KEY = "hueproof-mode";
const SYSTEM_DARK = "(prefers-color-scheme: dark)";

const listeners = new Set<(state: ModeState) => void>();
/** What the listeners last heard. Unset until the first use in a browser. */
let announced: ModeState | undefined;
/** A choice that storage would not take. */
let unsaved: Mode | undefined;

const isFixed = (value: unknown): value is "light" | "dark" => value === "light" || value === "dark";
const isMode = (value: unknown): value is Mode => isFixed(value) || value === "system";

function storage(): Storage | undefined {
  try {
    // Where storage is blocked, the getter throws in some browsers and the methods in others.
    localStorage.getItem(KEY);
    return localStorage;
  } catch {
    return undefined;
  }
}

function chosenMode(): Mode | undefined {
  const chosen = unsaved ?? storage()?.getItem(KEY);
  return isMode(chosen) ? chosen : undefined;
}

function showMode(mode: Mode): void {
  const { classList, dataset } = document.documentElement;
  for (const name of ["light", "dark"]) classList.toggle(name, name === mode);
  // Any other value of the attribute is a named theme, which stays.
  if (!isFixed(dataset.theme)) return;
  if (isFixed(mode)) dataset.theme = mode;
  else delete dataset.theme;
}

function shownMode(): ModeState {
  const root = document.documentElement;
  const mode = (["dark", "light"] as const).find(
    (name) => root.classList.contains(name) || root.dataset.theme === name,
  );
  if (mode) return { mode, resolved: mode };
  // A theme with `darkMode: "class"` stays light under a dark system, and says so in `color-scheme`.
  const { colorScheme } = getComputedStyle(root);
  const system = globalThis.matchMedia?.(SYSTEM_DARK).matches ? "dark" : "light";
  return { mode: "system", resolved: isFixed(colorScheme) ? colorScheme : system };
}

function announce(): void {
  const state = shownMode();
  if (state.mode === announced?.mode && state.resolved === announced.resolved) return;
  announced = state;
  for (const listener of [...listeners]) {
    // A listener has set another mode, and all have heard of that one.
    if (announced !== state) return;
    try {
      if (listeners.has(listener)) listener(state);
    } catch (error) {
      // As with an event listener, one that throws is reported and does not stop the others.
      queueMicrotask(() => {
        throw error;
      });
    }
  }
}

/** Shows the user's choice, if there is one. With none, a class that the server rendered stands. */
export function restoreMode(): void {
  const mode = chosenMode();
  if (mode) showMode(mode);
}

/** Reads storage and never writes it, so two tabs cannot echo each other. */
function followStorage(): void {
  restoreMode();
  addEventListener("storage", ({ key, storageArea }) => {
    if ((key !== KEY && key !== null) || storageArea !== storage()) return;
    unsaved = undefined;
    showMode(chosenMode() ?? "system");
  });
  // A page in the back/forward cache misses storage events.
  addEventListener("pageshow", ({ persisted }) => persisted && restoreMode());
}

/** Starts to follow the page on first use, and tells whether there is a page. */
function connect(): boolean {
  if (typeof document === "undefined") return false;
  if (!announced) {
    followStorage();
    announced = shownMode();
    globalThis.matchMedia?.(SYSTEM_DARK).addEventListener?.("change", announce);
    new MutationObserver(announce).observe(document.documentElement, {
      attributeFilter: ["class", "data-theme"],
    });
  }
  return true;
}

/** The chosen mode, and the one that the page shows. On a server they are `"system"` and `"light"`. */
export const getMode = (): ModeState => (connect() ? shownMode() : { mode: "system", resolved: "light" });

/** Switches the page, and stores the choice for later visits and other tabs. */
export function setMode(mode: Mode): void {
  if (!isMode(mode)) fail("invalid-value", "mode", `${show(mode)} is not a mode. Use light, dark or system.`);
  if (!connect()) return;
  try {
    localStorage.setItem(KEY, mode);
    unsaved = undefined;
  } catch {
    unsaved = mode;
  }
  showMode(mode);
  announce();
}

/** Switches to the opposite of the mode that the page shows. */
export const toggleMode = (): void => setMode(getMode().resolved === "dark" ? "light" : "dark");

/** Calls the listener whenever `getMode()` changes, from any cause. Returns a function that stops it. */
export function onModeChange(listener: (state: ModeState) => void): () => void {
  // Wrapped, so that the same function can be subscribed twice and stopped once.
  const subscription = (state: ModeState): void => listener(state);
  if (connect()) listeners.add(subscription);
  return () => void listeners.delete(subscription);
}
