// Changes one setting of the theme on the screen.
import { isSettings } from "@hueproof/core/config";
import { getIn, isEqual, type Path, setIn } from "../../changes";
import type { Data } from "../../protocol";
import { commit, draft, saved } from "./draft";
import { problem, resolve, solve, themeName } from "./theme";

const scoped = (path: Path): Path => (themeName.value ? ["themes", themeName.value, ...path] : path);

/** The value as the user's own config has it, without what presets or the main theme give. */
export const own = (path: Path): unknown => getIn(draft.value, scoped(path));

/** Whether the user's own config sets a value, itself or by a shorthand. */
export const isSet = (path: Path): boolean =>
  own(path) !== undefined || (path.length > 1 && !isSettings(own(path.slice(0, -1)) ?? {}));

export function withSetting(path: Path, value: unknown, config: Data = draft.value): Data {
  const next = setIn(config, scoped(path), value);
  // A named theme that has lost its last setting is still a theme.
  return themeName.value && getIn(config, scoped([])) && !getIn(next, scoped([]))
    ? setIn(next, scoped([]), {})
    : next;
}

/** What a setting would be if the user's own config did not have it. */
export function inherited(path: Path): unknown {
  try {
    return getIn(resolve(withSetting(path, undefined)), path);
  } catch {
    return undefined;
  }
}

export const set = (path: Path, value: unknown): void => commit(withSetting(path, value), path.join("."));

export const reset = (path: Path): void => commit(withSetting(path, undefined));

/** Sets one of a few choices. Going back to the default leaves no trace in a config that did not have the key. */
export function choose(path: Path, value: unknown, standard: unknown): void {
  const isNeedless =
    getIn(saved.value?.config, scoped(path)) === undefined && isEqual(inherited(path) ?? standard, value);
  commit(withSetting(path, isNeedless ? undefined : value));
}

/**
 * Commits a config that was typed in, so that a fault shows at the field.
 * @throws {HueproofError} if it breaks a draft that solved.
 */
export function commitIfValid(config: Data): void {
  if (!problem.value) solve(config);
  commit(config);
}
