// The stylesheet of any theme: the rules that `hueproof/lite` has too, and those for the keys that it refuses.
import type { Output, Theme } from "../theme/types";
import { browserParts } from "./browser-parts";
import { completed } from "./completed";
import { confine } from "./confine";
import { effectRules } from "./effects";
import { orHost, ROOT } from "./names";
import { always, type CssOptions, inLayer, ownRules, pageRules, scopedRules, starts } from "./rules";
import { type Node, print } from "./sheet";
import { mapValues } from "./values";

/** Gives a palette's unchanged steps the values that the app wrote, which a wide screen shows as more vivid. */
function asWritten(theme: Theme): Theme {
  const { palettes } = theme.output;
  if (!palettes) return theme;
  const restore = (tokens: Record<string, string>): void => {
    for (const token in palettes) tokens[token] &&= palettes[token][tokens[token]] ?? tokens[token];
  };
  return {
    ...mapValues(theme, restore),
    conditions: theme.conditions.map((each) => mapValues(each, restore)),
  };
}

/** The theme and its named themes, with every token that a stylesheet declares. */
export function forSheet(theme: Theme): Theme {
  const themes = Object.entries(theme.themes).map(([name, named]) => [name, forSheet(named)]);
  return { ...asWritten(completed(theme)), themes: Object.fromEntries(themes) };
}

/** The config's `aliases`, wherever the tokens that they read may change. With no layer and the weight of two classes, they beat a kit's own. */
const aliasRule = (output: Output): Node => [
  orHost(`:where(${ROOT}, ${starts(output)}, [class*="${output.namespace}-"]):not(._._)`, output),
  Object.entries(output.aliases ?? {}).map(([name, value]) => [`--${name}`, value]),
];

export const confined = (rules: Node[], { selector }: Output): Node[] =>
  selector ? rules.map((rule) => confine(rule, selector)) : rules;

/** The gradient and noise classes, any `more`, and the config's `rules`, within its `selector` if it has one. */
export const classRules = (output: Output, more: Node[] = []): Node[] =>
  confined([...effectRules(output), ...more, ...ownRules(output)], output);

const scopedWithAliases = (theme: Theme, isEmitted: (token: string) => boolean, selector: string): Node[] => [
  ...scopedRules(forSheet(theme), isEmitted, selector),
  confine(aliasRule(theme.output), selector),
];

/** The rules of a build's theme. `more` go in its layer, before the config's own. */
export function buildRules(theme: Theme, isEmitted: (token: string) => boolean, more: Node[] = []): Node[] {
  const { output } = theme;
  if (!output.selector) return [...pageRules(forSheet(theme), isEmitted, more), aliasRule(output)];
  // A build knows whether it has Tailwind, and need not take the grays of a page that does.
  const own = { ...theme, output: { ...output, ownsNeutral: true } };
  return [
    ...scopedWithAliases(own, isEmitted, output.selector),
    ...inLayer(output.layer, classRules(output, more)),
  ];
}

/** The theme as a stylesheet of CSS variables, with the gradient and noise classes. */
export const toCss = (theme: Theme, { selector }: CssOptions = {}): string =>
  print(
    selector === undefined
      ? buildRules(theme, always, browserParts(theme.output))
      : scopedWithAliases(theme, always, selector),
  );
