import { useSyncExternalStore } from "react";

const never = () => () => {};

/** Whether this render makes a server's markup or hydrates it. */
export const useIsFromServer = (): boolean =>
  useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
