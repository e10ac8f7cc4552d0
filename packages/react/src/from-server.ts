import { useExternalStore } from "./external-store";

const never = () => () => {};

/** Whether this render makes a server's markup or hydrates it. */
export const useIsFromServer = (): boolean =>
  useExternalStore(
    never,
    () => false,
    () => true,
  );
