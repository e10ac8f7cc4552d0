// The page's mode is the class on <html>. Storage only carries a choice to other loads and other tabs.
import { fail, show } from "@hueproof/core/error";
import { readChoice, saveChoice, storage, storageKey } from "./choice";
import { isFixed, isMode, type Mode, pageState, restyled, SYSTEM_DARK } from "./page";
import { restyleAtOnce } from "./transitions";

export interface ModeState {
  mode: Mode;
  /** The mode that the page shows. */
  resolved: "light" | "dark";
}

const listeners = new Set<(state: ModeState) => void>();
/** What the listeners last heard. Unset until the first use in a browser. */
let announced: ModeState | undefined;
/** What decided the mode when the page was last restyled. */
let settled: string | undefined;

const systemMode = (): ModeState["resolved"] =>
  globalThis.matchMedia?.(SYSTEM_DARK).matches ? "dark" : "light";

function classMode(): ModeState["resolved"] | undefined {
  const { classList, dataset } = document.documentElement;
  return (["dark", "light"] as const).find((name) => classList.contains(name) || dataset.theme === name);
}

/** Puts a choice on `<html>`, as the options have it. With none, a class that the server rendered stands. */
function showMode(choice: Mode | undefined): void {
  const { forced, system } = pageState();
  const mode = forced ?? (system && !isFixed(choice) ? systemMode() : choice);
  if (!mode) return;
  const { classList, dataset } = document.documentElement;
  for (const name of ["light", "dark"]) classList.toggle(name, name === mode);
  // Any other value of the attribute is a named theme, which stays.
  if (!isFixed(dataset.theme) || dataset.theme === mode) return;
  if (isFixed(mode)) dataset.theme = mode;
  else delete dataset.theme;
}

function shownMode(): ModeState {
  const { forced, system } = pageState();
  const mode = classMode();
  // Under these options the class is there whatever the choice, and so does not tell it.
  if (mode) return { mode: forced || system ? (readChoice() ?? "system") : mode, resolved: mode };
  // A theme with `darkMode: "class"` stays light under a dark system, and says so in `color-scheme`.
  const scheme = getComputedStyle(document.documentElement).colorScheme?.replace(/ ?only ?/, "");
  return { mode: "system", resolved: isFixed(scheme) ? scheme : systemMode() };
}

/** Ends a switch at once, whoever made it. */
function settle(): void {
  const mode = classMode();
  const causes = mode + systemMode();
  if (causes === settled) return;
  if (settled) restyleAtOnce();
  settled = causes;
  // A page with no theme of its own has nothing else to tell a shadow root its mode.
  const root = document.documentElement;
  root.style.removeProperty("--hp-mode");
  if (mode && !getComputedStyle(root).getPropertyValue("--hp-mode"))
    root.style.setProperty("--hp-mode", mode);
  restyled(document);
}

function announce(): void {
  settle();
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

/** Shows the mode that the stored choice and the options give. */
export const restoreMode = (): void => showMode(readChoice());

/** Shows a choice, and tells the listeners. */
export function update(choice: Mode | undefined): void {
  showMode(choice);
  announce();
}

/** Reads storage and never writes it, so two tabs cannot echo each other. */
function followPage(): void {
  const page = pageState();
  addEventListener("storage", ({ key, storageArea }) => {
    if ((key !== storageKey() && key !== null) || storageArea !== storage()) return;
    page.unsaved = undefined;
    update(readChoice() ?? "system");
  });
  // A page in the back/forward cache misses storage events.
  addEventListener("pageshow", ({ persisted }) => persisted && update(readChoice()));
  globalThis.matchMedia?.(SYSTEM_DARK).addEventListener?.("change", () => {
    if (page.system) restoreMode();
    announce();
  });
  // A framework may overwrite the class.
  new MutationObserver(() => {
    if (page.forced || (page.system && !classMode())) restoreMode();
    announce();
  }).observe(document.documentElement, { attributeFilter: ["class", "data-theme"] });
}

/** Starts to follow the page on first use, and tells whether there is a page. */
export function connect(): boolean {
  if (typeof document === "undefined") return false;
  if (!announced) {
    followPage();
    settle();
    update(readChoice());
  }
  return true;
}

/** The chosen mode, and the one that the page shows. On a server they are `"system"` and `"light"`. */
export const getMode = (): ModeState => (connect() ? shownMode() : { mode: "system", resolved: "light" });

/** Switches the page, and stores the choice for later visits and other tabs. */
export function setMode(mode: Mode): void {
  if (!isMode(mode)) fail("invalid-value", "mode", `${show(mode)} is not a mode. Use light, dark or system.`);
  if (!connect()) return;
  saveChoice(mode);
  update(mode);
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
