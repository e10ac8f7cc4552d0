// A three-way merge of configs: what the studio changed, onto the file as it is now.
import { isSettings } from "@hueproof/core/config";
import { getIn, isEqual, type Path, spellOut } from "../../changes";
import type { Data } from "../../protocol";

/** A setting that the studio and the file changed in different ways. */
export interface Conflict {
  path: Path;
  mine: unknown;
  theirs: unknown;
}

/** A color may be an object, and a mix of two colors' channels is neither. */
const isColor = (path: Path): boolean =>
  /^(color|surface)$/.test(path.at(-1) ?? "") || /^(colors|tokens)$/.test(path.at(-2) ?? "");

/** These come and go whole: what is left of one that was removed on one side and edited on the other means nothing. */
const isMember = (path: Path): boolean => /^(themes|scales|pairs)$/.test(path.at(-2) ?? "");

function mergeAt(path: Path, versions: unknown[], settle: (conflict: Conflict) => unknown): unknown {
  const [base, mine, theirs] = versions;
  if (isEqual(mine, base) || isEqual(mine, theirs)) return theirs;
  if (isEqual(theirs, base)) return mine;
  const groups = versions.map((value) =>
    value === undefined && !isMember(path) ? {} : spellOut(path.at(-1) ?? "", value),
  );
  if (isColor(path) || !versions.some(isSettings) || !groups.every(isSettings))
    return settle({ path, mine, theirs });
  const entries = Object.keys({ ...groups[2], ...groups[1] })
    .map((key) => {
      const children = groups.map((group) => getIn(group, [key]));
      return [key, mergeAt([...path, key], children, settle)];
    })
    .filter(([, value]) => value !== undefined);
  return entries.length || isMember(path) ? Object.fromEntries(entries) : undefined;
}

/** Both sides' changes to `base`. `settle` gives the value of a setting that both changed. A list is one value. */
export const mergeConfigs = (
  base: Data,
  mine: Data,
  theirs: Data,
  settle: (conflict: Conflict) => unknown,
): Data => (mergeAt([], [base, mine, theirs], settle) ?? {}) as Data;

export function findConflicts(base: Data, mine: Data, theirs: Data): Conflict[] {
  const conflicts: Conflict[] = [];
  mergeConfigs(base, mine, theirs, (conflict) => conflicts.push(conflict));
  return conflicts;
}
