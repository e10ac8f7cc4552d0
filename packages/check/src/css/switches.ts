// The classes and attributes by which a page changes its mode and its theme.

import type { Box } from "../model/box";
import { type Answer, all, type Condition, consequences, not } from "../model/condition";
import { is, literalOf, optionsOf, text, type Value } from "../model/value";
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

/** The themes of the app's own that an attribute of `<html>` picks among. `""` stands for none of them. */
export interface OwnThemes {
  attribute: string;
  names: string[];
}

const ownThemes = new WeakMap<Box, OwnThemes | undefined>();

function findOwnThemes(html: Box, { dark, themeValues }: Cascade): OwnThemes | undefined {
  for (const [attribute, values] of themeValues) {
    const options = optionsOf(html.attribute(attribute)).map(([, one]) => one);
    if (dark.attributes.has(attribute) || !options.some((one) => is(one, "unknown"))) continue;
    // An app that falls back on one of its themes always has one.
    const hasFallback = options.some((one) => values.has(literalOf(one) ?? ""));
    return { attribute, names: [...(hasFallback ? [] : [""]), ...values] };
  }
}

/** The answer is kept, as `addSwitches` changes the attribute. */
export function ownThemesOf(html: Box, cascade: Cascade): OwnThemes | undefined {
  if (!ownThemes.has(html)) ownThemes.set(html, findOwnThemes(html, cascade));
  return ownThemes.get(html);
}

/** One value for each theme. `choice` would give up on a project with many. */
const byTheme = (names: string[], otherwise: [Condition, Value][] = []): Value => ({
  kind: "choice",
  options: [
    ...names.map((name): [Condition, Value] => [themeTest(name), name ? text(name) : undefined]),
    ...otherwise,
  ],
});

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
  const own = themes.length ? undefined : ownThemesOf(box, cascade);
  if (own) box.props.entries.set(own.attribute, byTheme(own.names));
  for (const name of new Set([...attributes, ...(themes.length ? ["data-theme"] : [])])) {
    if (literalOf(box.attribute(name)) !== undefined) continue;
    const named = name === "data-theme" ? themes : [];
    const isMain = named.length === 0 || themeTest("");
    box.props.entries.set(
      name,
      byTheme(named, [
        [all(isMain, DARK), text("dark")],
        [all(isMain, not(DARK)), text("light")],
      ]),
    );
  }
}
