// Renames and removes roles and scales.
import { checked, NAME } from "@hueproof/core/config";
import { fail, show } from "@hueproof/core/error";
import { ROLES } from "@hueproof/core/theme";
import { signal } from "@preact/signals";
import { setIn } from "../../changes";
import { renameTokens } from "../logic/rename";
import { draft } from "./draft";
import { commitIfValid, inherited, own, withSetting } from "./settings";
import { roles, settings, themeName, tokenNames } from "./theme";
import { announce } from "./toast";

export type Family = "colors" | "scales";

export const isStandard = (role: string): boolean => (ROLES as readonly string[]).includes(role);

/** Whether it would still be there if the user's own config did not name it. */
const comesFromBelow = (family: Family, name: string): boolean =>
  (family === "colors" && isStandard(name)) || Boolean(inherited([family, name]));

const memberNames = (): string[] => [...roles.value, ...Object.keys(settings.value.scales ?? {})];

const isIn = (token: string, member: string): boolean => `${token}-`.startsWith(`${member}-`);

/** The tokens of a role or a scale, and not those of another whose name starts with its own. */
export function tokensOf(name: string): string[] {
  const longer = memberNames().filter((member) => member !== name && isIn(member, name));
  return tokenNames.value.filter(
    (token) => isIn(token, name) && !longer.some((member) => isIn(token, member)),
  );
}

/** Each list holds the names that one role or scale has had. */
const namesakes = signal<string[][]>([]);

/** The token that a view chose, after its role's key has been renamed or that is undone. `primary` if it is gone. */
export function currentToken(token: string): string {
  const renamed = namesakes.value.flatMap((names) => {
    const old = names.findLast((name) => isIn(token, name));
    return old === undefined ? [] : names.map((name) => name + token.slice(old.length));
  });
  return [token, ...renamed].find((name) => tokenNames.value.includes(name)) ?? "primary";
}

export function renameMember(family: Family, name: string, next: string): void {
  checked(NAME, next, "");
  if (comesFromBelow(family, name)) {
    if (family === "scales")
      fail(
        "invalid-name",
        "",
        `${name} comes from ${themeName.value ? "the main theme" : "a preset"}. Rename it there.`,
      );
    // The solver knows a standard role, or a preset's, by its name. `rename` changes only what is emitted.
    commitIfValid(setIn(draft.value, ["rename", name], next === name ? undefined : next));
    return;
  }
  if (next !== name && (memberNames().includes(next) || own([family, next]) !== undefined))
    fail("invalid-name", "", `${show(next)} is taken. Choose another name.`);
  commitIfValid(renameTokens(setIn(draft.value, ["rename", name], undefined), name, next, tokensOf(name)));
  const former = namesakes.value.find((names) => names.includes(name)) ?? [name];
  namesakes.value = [[...former, next], ...namesakes.value.filter((names) => names !== former)];
}

/** One that other tokens derive from stays, and the reason is announced. */
export function removeMember(family: Family, name: string): void {
  let config = withSetting([family, name], comesFromBelow(family, name) ? false : undefined);
  for (const mode of ["light", "dark"]) config = withSetting([mode, family, name], undefined, config);
  try {
    commitIfValid(themeName.value ? config : setIn(config, ["rename", name], undefined));
    announce(`Removed ${name}`);
  } catch (error) {
    announce(`${name} is still needed. ${(error as Error).message}`);
  }
}
