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

/** The key, of those that are `gone`, that a new one replaces. Only some names are the user's own to change. */
function oldName(key: string, gone: string[], before: Data, after: Data, path: Path): string | undefined {
  const family = path.at(-1) ?? "";
  const same = gone.find((name) => isEqual(before[name], after[key]));
  if (family !== "themes") return family === "colors" || family === "scales" ? same : undefined;
  // A theme that was renamed and edited too is known by the theme that it follows.
  const previous = (data: Data, name: string): string | undefined =>
    Object.keys(data)
      .slice(0, Object.keys(data).indexOf(name))
      .findLast((other) => Object.hasOwn(before, other) && Object.hasOwn(after, other));
  return same ?? gone.find((name) => previous(before, name) === previous(after, key));
}

/** Removals come last, so that an object is never empty on the way. */
function objectSteps(before: Data, after: Data, path: Path): Step[] {
  const gone = new Set(Object.keys(before).filter((key) => !Object.hasOwn(after, key)));
  const steps = Object.entries(after).flatMap(([key, value]): Step[] => {
    if (Object.hasOwn(before, key)) return stepsBetween(getIn(before, [key]), value, [...path, key]);
    const old = oldName(key, [...gone], before, after, path);
    if (old === undefined) return [{ action: "add", path: [...path, key], value }];
    gone.delete(old);
    return [
      { action: "rename", path: [...path, old], name: key },
      ...stepsBetween(before[old], value, [...path, key]),
    ];
  });
  return [...steps, ...[...gone].map((key): Step => ({ action: "remove", path: [...path, key] }))];
}

export function stepsBetween(before: unknown, after: unknown, path: Path = []): Step[] {
  if (isEqual(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after)) return listSteps(before, after, path);
  if (isSettings(before) && isSettings(after)) return objectSteps(before, after, path);
  return [{ action: "set", path, value: after }];
}
