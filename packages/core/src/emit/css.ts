// Selectors are wrapped in :where() and rules put in a layer, so that the user's own CSS wins without a fight.
// light-dark() is not used: minifiers lower it in a way that breaks a nested `.dark`.
import type { ModeName } from "../config/types";
import { isContained } from "../config/validate";
import { fail, show } from "../error";
import type { Condition, Output, Theme } from "../theme/types";
import { effectRules, plainVariables } from "./effects";
import { modeSelector, tailwindNeutralStep, variableName } from "./names";
import { type Node, print } from "./sheet";

export interface CssOptions {
  /** Limits the theme to matching elements and what is inside them, over any theme around it. Default: the whole page. */
  selector?: string;
}

type Values = Pick<Condition, ModeName>;

const ROOT = ":root, :host";

const where = (selector: string): string => `:where(${selector})`;

const inLayer = (layer: string | false, nodes: Node[]): Node[] =>
  layer ? [[`@layer ${layer}`, nodes]] : nodes;

/** The rules that put elements in a mode, each with that mode's declarations. */
function modeRules(output: Output, declare: (mode: ModeName) => Node[]): Node[] {
  const { darkMode } = output;
  const [light, dark] = [modeSelector("light", output), modeSelector("dark", output)];
  const byClass = darkMode === "auto" || darkMode === "class";
  const rules: Node[] = [[where(byClass ? `${ROOT}, ${light}` : ROOT), declare("light")]];
  if (darkMode === "auto" || darkMode === "media") {
    const system = byClass ? `:root:not(${light}), :host` : ROOT;
    rules.push(["@media (prefers-color-scheme: dark)", [[where(system), declare("dark")]]]);
  }
  if (byClass) rules.push([where(dark), declare("dark")]);
  return rules;
}

/**
 * A mode as two inherited switches. `var(--hp-light, x)` gives x where that switch is `initial`, and nothing
 * where it is a space. With them a mode scope need not know its theme, nor a theme scope its mode.
 */
const switches = (mode: ModeName): Node[] => [
  ["--hp-light", mode === "light" ? "initial" : ""],
  ["--hp-dark", mode === "dark" ? "initial" : ""],
];

const pageMode = (mode: ModeName): Node[] => [["color-scheme", mode], ...switches(mode)];

const underConditions = (theme: Theme, rules: (values: Values) => Node[]): Node[] => [
  ...rules(theme),
  ...theme.conditions.map((condition): Node => [`@media ${condition.media}`, rules(condition)]),
];

/** A page with one theme needs only a block for each mode, and one for the values that they share. */
function singleTheme(theme: Theme, tokens: string[]): Node[] {
  const { output } = theme;
  const isModal = new Set(
    tokens.filter((token) =>
      [theme, ...theme.conditions].some(({ light, dark }) => light[token] !== dark[token]),
    ),
  );
  return underConditions(theme, (values) => {
    const declare = (mode: ModeName, modal: boolean): Node[] =>
      tokens
        .filter((token) => isModal.has(token) === modal)
        .map((token) => [variableName(token, output), values[mode][token]]);
    return [
      [where(ROOT), [...declare("light", false), ...(values === theme ? plainVariables(output) : [])]],
      ...modeRules(output, (mode) => [...(values === theme ? pageMode(mode) : []), ...declare(mode, true)]),
    ];
  });
}

/** Each theme's scope stores both modes' values, and every theme or mode scope picks the nearest of each. */
function switchedThemes(theme: Theme, isEmitted: (token: string) => boolean, selector?: string): Node[] {
  const { output } = theme;
  const scope = (inner: string): string =>
    selector ? `${where(selector)}${where(inner)}, ${where(selector)} ${where(inner)}` : where(inner);
  const top = where(selector ?? ROOT);
  const scopes = Object.entries(theme.themes).map(([name, named]): [string, Theme] => [
    scope(`[data-theme="${name}"]`),
    named,
  ]);
  const picks = new Map<string, Node>();
  if (selector)
    picks.set("", [
      "color-scheme",
      output.darkMode ? "var(--hp-light, light) var(--hp-dark, dark)" : "light",
    ]);

  const stores = [[top, theme] as const, ...scopes].flatMap(([head, scoped]) =>
    underConditions(scoped, (values) => {
      const declarations: Node[] = values === scoped ? plainVariables(scoped.output) : [];
      for (const token of Object.keys(values.light).filter(isEmitted)) {
        const { light, dark } = values;
        declarations.push(
          [`--hp-l-${token}`, light[token]],
          [`--hp-d-${token}`, (output.darkMode ? dark : light)[token]],
        );
        if (picks.has(token)) continue;
        const pick = `var(--hp-light, var(--hp-l-${token})) var(--hp-dark, var(--hp-d-${token}))`;
        // On a Tailwind page, the Tailwind sheet sets --hp-tw-* so that a scoped theme leaves its grays alone.
        const step = selector && tailwindNeutralStep(token, output);
        picks.set(token, [variableName(token, scoped.output), step ? `var(--hp-tw-${step}, ${pick})` : pick]);
      }
      return [[head, declarations]];
    }),
  );
  return [
    ...stores,
    [
      `${top}, ${scope(`${modeSelector("light", output)}, ${modeSelector("dark", output)}, [data-theme]`)}`,
      [...picks.values()],
    ],
  ];
}

/** The rules of a whole page's theme. */
export function pageRules(theme: Theme, isEmitted: (token: string) => boolean = () => true): Node[] {
  const { output } = theme;
  const colors = Object.keys(theme.themes).length
    ? [...modeRules(output, pageMode), ...switchedThemes(theme, isEmitted)]
    : singleTheme(theme, Object.keys(theme.light).filter(isEmitted));
  const own = Object.entries(output.rules).map(
    ([selector, rule]): Node => [selector, Object.entries(rule).map(([name, value]) => [name, `${value}`])],
  );
  return inLayer(output.layer, [...colors, ...effectRules(output), ...own]);
}

/** The theme as a stylesheet of CSS variables, with the gradient and noise classes. */
export function toCss(theme: Theme, { selector }: CssOptions = {}): string {
  if (selector === undefined) return print(pageRules(theme));
  if (!isContained(selector)) fail("invalid-value", "selector", `${show(selector)} is not a selector.`);
  // The switches serve every scope on the page, so a theme with no dark mode must not turn them off.
  const modes = { ...theme.output, darkMode: theme.output.darkMode || "auto" };
  // A sublayer loses to its parent, so where the page has a theme, that one still decides the mode.
  return print([
    ...inLayer("theme.scoped", modeRules(modes, switches)),
    ...switchedThemes(theme, () => true, selector),
  ]);
}
