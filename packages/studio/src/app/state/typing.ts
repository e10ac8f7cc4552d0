// Text that has been typed into a control and is not yet in the draft.
import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Puts the text into the draft, and says whether it could. If not, its control shows why. */
type Take = () => boolean;

export const typing = signal<{ current: Take }[]>([]);

export function useTyping(isPending: boolean, take: Take): void {
  const latest = useRef(take);
  latest.current = take;
  useLayoutEffect(() => {
    if (!isPending) return;
    typing.value = [...typing.value, latest];
    return () => {
      typing.value = typing.value.filter((other) => other !== latest);
    };
  }, [isPending]);
}

export const takeTyping = (): boolean => typing.value.every(({ current }) => current());
