import {
  getMode,
  type Mode,
  type ModeScriptOptions,
  type ModeState,
  modeScript,
  onModeChange,
  setMode,
  toggleMode,
} from "@hueproof/dom";
import { adoptOptions, restoreMode } from "@hueproof/dom/internal";
import { createElement, type ReactElement, useMemo } from "react";
import { useBeforePaint } from "./before-paint";
import { useExternalStore } from "./external-store";
import { useIsFromServer } from "./from-server";

export interface ModeControls extends ModeState {
  setMode(mode: Mode): void;
  toggleMode(): void;
}

export interface ModeScriptProps extends Omit<ModeScriptOptions, "key"> {
  /** The option `key`, a name that React keeps for itself. Default: `"hueproof-mode"`. */
  storageKey?: string;
  /** The nonce of a Content-Security-Policy's `script-src`. Default: none. */
  nonce?: string;
}

const ON_SERVER: ModeState = { mode: "system", resolved: "light" };

/** React asks for the state on every render, and `getMode` can make the browser compute styles. */
let latest: ModeState | undefined;

function snapshot(): ModeState {
  if (!latest) {
    latest = getMode();
    onModeChange((state) => {
      latest = state;
    });
  }
  return latest;
}

function subscribe(rerender: () => void): () => void {
  // Listeners run in order, so `latest` is up to date by the time React is told.
  snapshot();
  return onModeChange(rerender);
}

/** The page's mode, and the functions that change it. Until hydration ends it is `"system"` and `"light"`. */
export function useMode(): ModeControls {
  const state = useExternalStore(subscribe, snapshot, () => ON_SERVER);
  return useMemo(() => ({ ...state, setMode, toggleMode }), [state]);
}

/** React overwrites the class of `<html>` when it mounts that element or its `className` changes. */
function keepMode(): () => void {
  restoreMode();
  return onModeChange(({ mode }) => mode === "system" && restoreMode());
}

/** Sets the stored mode before first paint. Put it in `<head>`, and `suppressHydrationWarning` on `<html>`. */
export function ModeScript(props: ModeScriptProps): ReactElement | null {
  const { nonce, storageKey, cookie, forced, system, themeColor } = props;
  const options = { key: storageKey, cookie, forced, system, themeColor };
  const source = modeScript(options);
  // A script that React creates in the browser never runs, and draws a warning.
  const isFromServer = useIsFromServer();
  useBeforePaint(() => adoptOptions(options), [source]);
  useBeforePaint(keepMode, []);
  if (!isFromServer) return null;
  return createElement("script", {
    nonce,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: source },
  });
}
