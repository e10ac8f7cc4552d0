// The classes and attributes by which a page changes its mode and its theme.

import type { Box } from "../model/box";
import { type Answer, all, type Condition, consequences, not } from "../model/condition";
import { choice, literalOf, text } from "../model/value";
import type { Cascade } from "./cascade";
import { DARK, themeTest } from "./media";

/** The `<html>` boxes that have their switches, and what their own classes said of the mode before that. */
const prepared = new WeakMap<Box, Answer[]>();

/** In `isDark && "dark"` the app's own flag is the mode, so what else hangs on that flag goes with the mode. */
export function modeTies(box: Box, { dark }: Cascade): Answer[] {
  return (
    prepared.get(box) ??
    box.classes.flatMap(({ text, when }) =>
      dark.classes.has(text) && consequences(when, false).length === 1
        ? consequences(when).map((answer) => ({ ...answer, follows: DARK }))
        : [],
    )
  );
}

/** Gives `<html>` the class or the attribute that the mode and the theme are switched by, unless it fixes them. */
export function addSwitches(box: Box, cascade: Cascade, themes: string[]): void {
  if (prepared.has(box)) return;
  prepared.set(box, modeTies(box, cascade));
  const { classes, attributes } = cascade.dark;
  const kept = box.classes.filter(
    ({ text, when }) => when === true || !(classes.has(text) || text === "light"),
  );
  const modes = [...classes].map((name): [string, Condition] => [name, DARK]);
  box.classes = [
    ...kept,
    ...[...modes, ...(classes.size ? [["light", not(DARK)] as const] : [])].map(([name, on]) => ({
      text: name,
      when: on,
    })),
  ];
  for (const name of new Set([...attributes, ...(themes.length ? ["data-theme"] : [])])) {
    if (literalOf(box.attribute(name)) !== undefined) continue;
    const named = name === "data-theme" ? themes.map((theme) => themeTest(theme)) : [];
    const isMain = all(...named.map(not));
    box.props.entries.set(
      name,
      choice([
        ...named.map((test): [Condition, ReturnType<typeof text>] => [test, text(test.value as string)]),
        [all(isMain, DARK), text("dark")],
        [all(isMain, not(DARK)), text("light")],
      ]),
    );
  }
}
