import type { Solution } from "./types";

/** A value that is worked out at most once for each solution. */
export type Memo<T> = (solution: Solution) => T;

let memoCount = 0;

export function memo<T>(make: Memo<T>): Memo<T> {
  const slot = memoCount++;
  return (solution) => {
    solution.memos[slot] ??= make(solution);
    return solution.memos[slot] as T;
  };
}
