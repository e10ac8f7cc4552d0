// Adds, renames and removes named themes.
import { checked, isSettings, NAME } from "@hueproof/core/config";
import { fail, show } from "@hueproof/core/error";
import { batch } from "@preact/signals";
import { getIn, setIn } from "../../changes";
import { commit, draft } from "./draft";
import { commitIfValid } from "./settings";
import { chosenName, themeName, themeNames } from "./theme";
import { announce } from "./toast";

/** False for a theme that only a preset names. */
export const isOwnTheme = (name: string): boolean => isSettings(getIn(draft.value, ["themes", name]));

/** The new theme starts with no setting of its own, and so as the main one. */
export function addTheme(name: string): void {
  try {
    commitIfValid(setIn(draft.value, ["themes", name], {}));
    chosenName.value = name;
    announce(`Added ${name}. The controls now edit it.`);
  } catch (error) {
    announce((error as Error).message);
  }
}

export function renameTheme(name: string, next: string): void {
  checked(NAME, next, "");
  if (next !== name && themeNames.value.includes(next))
    fail("invalid-name", "", `${show(next)} is taken. Choose another name.`);
  const isShown = themeName.value === name;
  // It keeps its place, by which a save knows the entry and keeps its comments.
  const entries = Object.entries(draft.value.themes as object);
  const themes = Object.fromEntries(entries.map(([key, theme]) => [key === name ? next : key, theme]));
  batch(() => {
    commitIfValid({ ...draft.value, themes });
    if (isShown) chosenName.value = next;
  });
}

export function removeTheme(name: string): void {
  commit(setIn(draft.value, ["themes", name], undefined));
  announce(`Removed ${name}`);
}
