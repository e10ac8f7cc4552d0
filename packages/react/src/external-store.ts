import { fail } from "@hueproof/core/error";
import * as React from "react";

/** React's `useSyncExternalStore`. Imported by name, it would fail under React 17 before we could say why. */
export function useExternalStore<State>(
  subscribe: (rerender: () => void) => () => void,
  snapshot: () => State,
  onServer: () => State,
): State {
  const useStore =
    React.useSyncExternalStore ??
    fail(
      "unsupported",
      "",
      `hueproof/react needs React 18 or later, not ${React.version}. Use hueproof/dom.`,
    );
  return useStore(subscribe, snapshot, onServer);
}
