// The smallest edits that turn one config into another, so that all else in the file stays as it is.
import { isSettings } from "@hueproof/core/config";
import { getIn, isEqual, type Path } from "../changes";
import type { Data } from "../protocol";

export type Step =
  | { action: "set" | "add"; path: Path; value: unknown }
  | { action: "rename"; path: Path; name: string }
  | { action: "remove"; path: Path };

function listSteps(before: unknown[], after: unknown[], path: Path): Step[] {
  const surplus = before.length - after.length;
  if (surplus <= 0) {
    return after.flatMap((value, index): Step[] => {
      const at = [...path, `${index}`];
      return index < before.length
        ? stepsBetween(before[index], value, at)
        : [{ action: "add", path: at, value }];
    });
  }
  const first = before.findIndex((value, index) => !isEqual(value, after[index]));
  const removals = Array.from(
    { length: surplus },
    (): Step => ({ action: "remove", path: [...path, `${first}`] }),
  );
  return [...removals, ...listSteps(before.toSpliced(first, surplus), after, path)];
}

/** Removals come last, so that an object is never empty on the way. */
function objectSteps(before: Data, after: Data, path: Path): Step[] {
  const gone = new Set(Object.keys(before).filter((key) => !Object.hasOwn(after, key)));
  const steps = Object.entries(after).flatMap(([key, value]): Step[] => {
    if (Object.hasOwn(before, key)) return stepsBetween(getIn(before, [key]), value, [...path, key]);
    // Only the names of roles and scales are the user's own. Two settings may just have the same value.
    const old = /^(colors|scales)$/.test(path.at(-1) ?? "")
      ? [...gone].find((name) => isEqual(before[name], value))
      : undefined;
    if (old === undefined) return [{ action: "add", path: [...path, key], value }];
    gone.delete(old);
    return [{ action: "rename", path: [...path, old], name: key }];
  });
  return [...steps, ...[...gone].map((key): Step => ({ action: "remove", path: [...path, key] }))];
}

export function stepsBetween(before: unknown, after: unknown, path: Path = []): Step[] {
  if (isEqual(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after)) return listSteps(before, after, path);
  if (isSettings(before) && isSettings(after)) return objectSteps(before, after, path);
  return [{ action: "set", path, value: after }];
}
