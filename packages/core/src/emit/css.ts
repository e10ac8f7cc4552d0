// Selectors are wrapped in :where() and rules put in a layer, so that the user's own CSS wins without a fight.
// light-dark() is not used: minifiers lower it in a way that breaks a nested `.dark`.
import { wrapRaw } from "../color/notation";
import { isContained } from "../config/css-text";
import { controlled } from "../config/selectors";
import type { ModeName } from "../config/types";
import { fail, show } from "../error";
import type { Condition, Output, Theme } from "../theme/types";
import { confine } from "./confine";
import { effectRules, plainVariables } from "./effects";
import { modeSelector, SCREEN, SYSTEM_DARK, tailwindNeutralStep, variableName } from "./names";
import { type Node, print } from "./sheet";

export interface CssOptions {
  /** Limits the theme to matching elements and what is inside them, over any theme around it. Default: the config's. */
  selector?: string;
}

type Values = Pick<Condition, ModeName>;

type Declare = (mode: ModeName) => Node[];

const ROOT = ":root";
const HOST = ":host";
const MODES = ["light", "dark"] as const;

/** Older Safari matches nothing with `:host` inside `:where()` (WebKit bug 264628). */
const where = (selector: string): string => (selector === HOST ? HOST : `:where(${selector})`);

/** `:host` has specificity, so the colors sit in a sublayer, which loses to Tailwind's `@theme` in the parent. */
const SUBLAYER = "hueproof";

const inLayer = (layer: string | false, nodes: Node[]): Node[] =>
  layer ? [[`@layer ${layer}`, nodes]] : nodes;

/** `color-scheme` in CSS overrides the meta tag, so a page's opt-out from a browser's auto dark is said again. */
const OPT_OUT: Node = [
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
function modeRules(output: Output, declare: Declare, afterLight: Node[] = []): Node[] {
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
function hostModeRules(output: Output, declare: Declare): Node[] {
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
const switches = (mode: ModeName): Node[] => [
  ["--hp-mode", mode],
  ["--hp-light", mode === "light" ? "initial" : ""],
  ["--hp-dark", mode === "dark" ? "initial" : ""],
];

const pageMode = (mode: ModeName): Node[] => [["color-scheme", mode], ...switches(mode)];

/** A token's value in the nearest theme and mode, or else in `fallback`. A space between the halves would pad it. */
const pick = (token: string, fallback?: Values): string =>
  MODES.map(
    (mode) =>
      `var(--hp-${mode}, var(--hp-${mode[0]}-${token}${fallback ? `, ${fallback[mode][token]}` : ""}))`,
  ).join("");

/** The selectors at which a mode or a theme starts. */
const starts = (output: Output): string =>
  `${modeSelector("light", output)}, ${modeSelector("dark", output)}, [data-theme]`;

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
  // A kit that has a theme controller declares its own colors again wherever this attribute names a mode.
  const shared = output.themeController ? `${ROOT}, [data-theme="light"], [data-theme="dark"]` : ROOT;
  return underConditions(theme, (values) => {
    const declare = (mode: ModeName, modal: boolean): Node[] =>
      tokens
        .filter((token) => isModal.has(token) === modal)
        .map((token) => [variableName(token, output), values[mode][token]]);
    return [
      [where(shared), [...declare("light", false), ...(values === theme ? plainVariables(output) : [])]],
      ...(values === theme
        ? modeRules(output, (mode) => [...pageMode(mode), ...declare(mode, true)], [OPT_OUT])
        : modeRules(output, (mode) => declare(mode, true))),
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
    scope(`[data-theme="${name}"]`) +
      (selector
        ? ""
        : `, :host([data-theme="${name}"])${output.themeController ? `, ${controlled(name)}` : ""}`),
    named,
  ]);
  const picks = new Map<string, Node>();
  if (selector)
    picks.set("", [
      "color-scheme",
      `${output.darkMode ? "var(--hp-light, light) var(--hp-dark, dark)" : "light"} var(--hp-only,)`,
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
        // On a Tailwind page, the Tailwind sheet sets --hp-tw-* so that a scoped theme leaves its grays alone.
        const step = selector && tailwindNeutralStep(token, output);
        const value = step ? `var(--hp-tw-${step}, ${pick(token)})` : pick(token);
        picks.set(token, [variableName(token, scoped.output), value]);
      }
      return [[head, declarations]];
    }),
  );
  return [...stores, [`${top}, ${scope(starts(output))}${selector ? "" : `, ${HOST}`}`, [...picks.values()]]];
}

/** In a shadow root, the values that a theme around the host has stored come before the sheet's own. */
function hostRules(theme: Theme, tokens: string[]): Node[] {
  const { output } = theme;
  return [
    ...hostModeRules(output, pageMode),
    [HOST, plainVariables(output)],
    ...underConditions(theme, (values) => [
      [
        `${HOST}, ${HOST} ${where(starts(output))}`,
        tokens.map((token) => [variableName(token, output), pick(token, values)]),
      ],
    ]),
  ];
}

/** Tells `readToken` and the mode script how to find a token, where it is not a color in `--color-<name>`. */
function naming(output: Output): Node[] {
  const [template, surface] = ["a-b", "surface"].map((token) =>
    wrapRaw(`var(${variableName(token, output)})`, output.format),
  );
  return [
    ...(template === "var(--color-a-b)" ? [] : [["--hp-naming", `"${template}"`] as Node]),
    ...(surface === "var(--color-surface)" ? [] : [["--hp-theme-color", surface] as Node]),
  ];
}

/** The config's `aliases`, wherever the tokens that they read may change. With no layer and the weight of two classes, they beat a kit's own. */
const aliasRule = (output: Output): Node => [
  `:where(${ROOT}, ${starts(output)}, [class*="${output.namespace}-"]):not(._._), ${HOST}`,
  Object.entries(output.aliases ?? {}).map(([name, value]) => [`--${name}`, value]),
];

/** The rules of a theme that starts at `selector`, over any theme around it. */
function scopedRules(theme: Theme, isEmitted: (token: string) => boolean, selector: string): Node[] {
  // The switches serve every scope on the page, so a theme with no dark mode must not turn them off.
  const modes = { ...theme.output, darkMode: theme.output.darkMode || "auto" };
  // A sublayer loses to its parent, so where the page has a theme, that one still decides the mode.
  return [
    ...inLayer(`theme.${SUBLAYER}.scoped`, [
      ...modeRules(modes, switches, [OPT_OUT]),
      ...hostModeRules(modes, switches),
    ]),
    ...switchedThemes(theme, isEmitted, selector),
    [where(selector), naming(theme.output)],
    confine(aliasRule(theme.output), selector),
  ];
}

const ownRules = ({ rules }: Output): Node[] =>
  Object.entries(rules).map(([selector, rule]) => [
    selector,
    Object.entries(rule).map(([name, value]) => [name, `${value}`]),
  ]);

/** The gradient and noise classes and the config's `rules`, within its `selector` if it has one. */
export const classRules = (output: Output): Node[] =>
  [...effectRules(output), ...ownRules(output)].map((rule) =>
    output.selector ? confine(rule, output.selector) : rule,
  );

/** The rules of a build's theme. */
export function pageRules(theme: Theme, isEmitted: (token: string) => boolean = () => true): Node[] {
  const { output } = theme;
  if (output.selector) {
    // A build knows whether it has Tailwind, and need not take the grays of a page that does.
    const own = { ...theme, output: { ...output, ownsNeutral: true } };
    return [...scopedRules(own, isEmitted, output.selector), ...inLayer(output.layer, classRules(output))];
  }
  const tokens = Object.keys(theme.light).filter(isEmitted);
  const colors: Node[] = [
    ...(Object.keys(theme.themes).length
      ? [...modeRules(output, pageMode, [OPT_OUT]), ...switchedThemes(theme, isEmitted)]
      : singleTheme(theme, tokens)),
    ...hostRules(theme, tokens),
    [`${where(ROOT)}, ${HOST}`, naming(output)],
  ];
  const own = ownRules(output);
  // To undo a variable, a rule must be in the layer that declares it.
  const undoes = (rule: Node): boolean => `${rule}`.includes("revert-layer");
  const layered = inLayer(output.layer, [
    ...inLayer(output.layer && SUBLAYER, [...colors, ...own.filter(undoes)]),
    ...effectRules(output),
    ...own.filter((rule) => !undoes(rule)),
  ]);
  return [...layered, aliasRule(output)];
}

/** The theme as a stylesheet of CSS variables, with the gradient and noise classes. */
export function toCss(theme: Theme, { selector }: CssOptions = {}): string {
  if (selector === undefined) return print(pageRules(theme));
  if (!isContained(selector)) fail("invalid-value", "selector", `${show(selector)} is not a selector.`);
  return print(scopedRules(theme, () => true, selector));
}
