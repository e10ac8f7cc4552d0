// The rules that say which mode, and which level of contrast, an element is in.
import type { ModeName } from "../config/types";
import type { Output, Theme } from "../theme/types";
import { HOST, MORE_CONTRAST, modeSelector, orHost, ROOT, SCREEN, SYSTEM_DARK, where } from "./names";
import type { Node } from "./sheet";
import { MODES } from "./values";

type Declare = (mode: ModeName) => Node[];

/** `color-scheme` in CSS overrides the meta tag, so a page's opt-out from a browser's auto dark is said again. */
export const OPT_OUT: Node = [
  where(':root:has(> head > [name="color-scheme"][content*="only"][content*="light"])'),
  [
    ["color-scheme", "only light"],
    ["--hp-only", "only"],
  ],
];

const followsClass = ({ darkMode }: Output): boolean => darkMode === "auto" || darkMode === "class";
const followsSystem = ({ darkMode }: Output): boolean => darkMode === "auto" || darkMode === "media";

const onScreen = (...rules: Node[]): Node => [`@media ${SCREEN}`, rules];

/** The rules that put a document's elements in a mode, each with that mode's declarations. */
export function modeRules(output: Output, declare: Declare, afterLight: Node[] = []): Node[] {
  const [light, dark] = MODES.map((mode) => modeSelector(mode, output));
  const byClass = followsClass(output);
  const rules: Node[] = [[where(byClass ? `${ROOT}, ${light}` : ROOT), declare("light")], ...afterLight];
  if (followsSystem(output)) {
    rules.push([`@media ${SYSTEM_DARK}`, [[where(byClass ? `:root:not(${light})` : ROOT), declare("dark")]]]);
  }
  if (byClass) rules.push(onScreen([where(dark), declare("dark")]));
  return rules;
}

/** A shadow host's mode, weakest first: the system's, the one around the host, and its own class. */
export function hostModeRules(output: Output, declare: Declare): Node[] {
  if (output.lean) return [];
  const rules: Node[] = [[HOST, declare("light")]];
  if (followsSystem(output)) rules.push([`@media ${SYSTEM_DARK}`, [[HOST, declare("dark")]]]);
  if (followsClass(output)) {
    // `:host-context()` would need no theme in the page, but Lightning CSS warns of it at every build.
    rules.push(
      onScreen(
        ...MODES.map((mode): Node => [`@container style(--hp-mode: ${mode})`, [[HOST, declare(mode)]]]),
        ...MODES.map((mode): Node => [`:host(:is(${modeSelector(mode, output)}))`, declare(mode)]),
      ),
    );
  }
  return rules;
}

/**
 * A mode as two inherited switches. `var(--hp-light, x)` gives x where that switch is `initial`, and nothing
 * where it is a space. With them a mode scope need not know its theme, nor a theme scope its mode.
 * `--hp-mode` is for a shadow host to ask, as it cannot tell a switch that is `initial` from none.
 */
export const switches = (mode: ModeName): Node[] => switchTo(mode, "mode", MODES);

const switchTo = (chosen: string, name: string, choices: readonly string[]): Node[] => [
  [`--hp-${name}`, chosen],
  ...choices.map((choice): Node => [`--hp-${choice}`, choice === chosen ? "initial" : ""]),
];

export const pageMode = (mode: ModeName): Node[] => [["color-scheme", mode], ...switches(mode)];

const LEVELS = ["normal", "more"];

/** Switches like the modes', for the values of `moreContrast`. The root's `data-contrast` wins over the system. */
export function contrastRules(theme: Theme): Node[] {
  const { output } = theme;
  const isUsed = [theme, ...Object.values(theme.themes)].some(({ conditions }) =>
    conditions.some(({ media }) => media === MORE_CONTRAST),
  );
  if (!isUsed) return [];
  const tops = orHost(where(ROOT), output);
  const declare = (level: string): Node[] => switchTo(level, "contrast", LEVELS);
  return [
    [tops, declare("normal")],
    [`@media ${MORE_CONTRAST}`, [[tops, declare("more")]]],
    ...LEVELS.flatMap((level): Node[] => [
      [where(`${ROOT}[data-contrast="${level}"]`), declare(level)],
      [`@container style(--hp-contrast: ${level})`, output.lean ? [] : [[HOST, declare(level)]]],
    ]),
  ];
}
