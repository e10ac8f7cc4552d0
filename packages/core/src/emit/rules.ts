// Selectors are wrapped in :where() and rules put in a layer, so that the user's own CSS wins without a fight.
// light-dark() is not used: minifiers lower it in a way that breaks a nested `.dark`.
import { isContained } from "../config/css-text";
import { controlled } from "../config/selectors";
import type { ModeName } from "../config/types";
import { fail, show } from "../error";
import type { Output, Theme } from "../theme/types";
import { effectRules, plainVariables } from "./effects";
import { contrastRules, hostModeRules, modeRules, OPT_OUT, pageMode, switches } from "./modes";
import { colorOf, HOST, modeSelector, orHost, ROOT, tailwindNeutralStep, variableName, where } from "./names";
import type { Node } from "./sheet";
import { folded, pick, underConditions } from "./values";

export interface CssOptions {
  /** Limits the theme to matching elements and what is inside them, over any theme around it. Default: the config's. */
  selector?: string;
}

/** `:host` has specificity, so the colors sit in a sublayer, which loses to Tailwind's `@theme` in the parent. */
const SUBLAYER = "hueproof";

export const inLayer = (layer: string | false, nodes: Node[]): Node[] =>
  layer ? [[`@layer ${layer}`, nodes]] : nodes;

/** The selectors at which a mode or a theme starts. */
export const starts = (output: Output): string =>
  `${modeSelector("light", output)}, ${modeSelector("dark", output)}, [data-theme]`;

/** A page with one theme needs only a block for each mode, and one for the values that they share. */
function singleTheme(theme: Theme, variables: Map<string, string>): Node[] {
  const { output, conditions } = theme;
  const differsUnderMedia = (token: string): boolean =>
    [theme, ...conditions].some(({ light, dark }) => light[token] !== dark[token]);
  // daisyUI declares its own colors again wherever this attribute names a mode.
  const top = output.themeController ? `${ROOT}, [data-theme="light"], [data-theme="dark"]` : ROOT;
  return underConditions(theme, [...variables.keys()], (values, tokens) => {
    const isBase = values === theme;
    const shared: Node[] = [];
    const modal: Record<ModeName, Node[]> = {
      light: isBase ? pageMode("light") : [],
      dark: isBase ? pageMode("dark") : [],
    };
    for (const token of tokens) {
      const variable = variables.get(token) as string;
      const light = values.light[token];
      const dark = values.dark[token];
      const isModal = conditions.length ? differsUnderMedia(token) : light !== dark;
      (isModal ? modal.light : shared).push([variable, light]);
      if (isModal) modal.dark.push([variable, dark]);
    }
    if (isBase) shared.push(...plainVariables(output));
    return [[where(top), shared], ...modeRules(output, (mode) => modal[mode], isBase ? [OPT_OUT] : [])];
  });
}

const inScope = (inner: string, selector?: string): string =>
  selector ? `${where(selector)}${where(inner)}, ${where(selector)} ${where(inner)}` : where(inner);

/** Each theme's scope stores both modes' values. */
function storeRules(theme: Theme, isEmitted: (token: string) => boolean, selector?: string): Node[] {
  const { output } = theme;
  const scopes = Object.entries(theme.themes).map(([name, named]): [string, Theme] => {
    const attribute = `[data-theme="${name}"]`;
    if (selector) return [inScope(attribute, selector), named];
    const head = orHost(where(attribute), output, `${HOST}(${attribute})`);
    return [output.themeController ? `${head}, ${controlled(name)}` : head, named];
  });
  // A scope with no dark mode may lie on a dark page, so both its halves are light. Its third is for an inverse section.
  const staysLight = selector && !output.darkMode;
  return [[where(selector ?? ROOT), theme] as const, ...scopes].flatMap(([head, scoped]) =>
    underConditions(scoped, Object.keys(scoped.light).filter(isEmitted), (values, tokens) => {
      const declarations: Node[] = values === scoped ? plainVariables(scoped.output) : [];
      for (const token of tokens) {
        const [light, dark] = [values.light[token], values.dark[token]];
        declarations.push([`--hp-l-${token}`, light], [`--hp-d-${token}`, staysLight ? light : dark]);
        if (staysLight) declarations.push([`--hp-i-${token}`, dark]);
      }
      return [[head, declarations]];
    }),
  );
}

/** The variable of each token that the theme or one of its named themes has. */
export function variablesOf(theme: Theme, isEmitted: (token: string) => boolean): Map<string, string> {
  const variables = new Map<string, string>();
  for (const { light, output } of [theme, ...Object.values(theme.themes)]) {
    for (const token of Object.keys(light))
      if (!variables.has(token) && isEmitted(token)) variables.set(token, variableName(token, output));
  }
  return variables;
}

/**
 * Where a mode or a named theme starts, each token picks the nearest of each. So it does in a shadow root, where the
 * values that a theme around the host has stored come before the sheet's own.
 */
function pickRules(theme: Theme, variables: Map<string, string>, isNamed: boolean): Node[] {
  const { output } = theme;
  const scopes = where(starts(output));
  const heads = [
    ...(isNamed ? [where(ROOT), scopes] : []),
    ...(output.lean ? [] : [HOST, `${HOST} ${scopes}`]),
  ];
  return underConditions(theme, heads.length ? [...variables.keys()] : [], (values, tokens) => [
    [
      heads.join(", "),
      tokens.map((token) => [
        variables.get(token) as string,
        pick(token, output, output.lean ? undefined : values),
      ]),
    ],
  ]);
}

/** Tells `readToken` and the mode script how to find a token, where it is not a color in `--color-<name>`. */
function naming(output: Output): Node[] {
  const [template, surface] = ["a-b", "surface"].map((token) => colorOf(token, output));
  return [
    ...(template === "var(--color-a-b)" ? [] : [["--hp-naming", `"${template}"`] as Node]),
    ...(surface === "var(--color-surface)" ? [] : [["--hp-theme-color", surface] as Node]),
  ];
}

/** The rules of a theme that starts at `selector`, over any theme around it. */
export function scopedRules(source: Theme, isEmitted: (token: string) => boolean, selector: string): Node[] {
  if (!isContained(selector)) fail("invalid-value", "selector", `${show(selector)} is not a selector.`);
  const theme = folded(source);
  const { output } = theme;
  // The switches serve every scope on the page, so a theme with no dark mode must not turn them off.
  const modes = { ...output, darkMode: output.darkMode || "auto" };
  const picks = Array.from(variablesOf(theme, isEmitted), ([token, variable]): Node => {
    // On a Tailwind page, the Tailwind sheet sets --hp-tw-* so that a scoped theme leaves its grays alone.
    const step = tailwindNeutralStep(token, output);
    return [variable, step ? `var(--hp-tw-${step}, ${pick(token, modes)})` : pick(token, modes)];
  });
  const scheme = output.darkMode ? "var(--hp-light, light) var(--hp-dark, dark)" : "light";
  // A sublayer loses to its parent, so where the page has a theme, that one still decides the mode.
  return [
    ...inLayer(`theme.${SUBLAYER}.scoped`, [
      ...modeRules(modes, switches, [OPT_OUT]),
      ...hostModeRules(modes, switches),
      ...contrastRules(source),
    ]),
    ...storeRules(theme, isEmitted, selector),
    [
      `${where(selector)}, ${inScope(starts(output), selector)}`,
      [["color-scheme", `${scheme} var(--hp-only,)`], ...picks],
    ],
    [where(selector), naming(output)],
  ];
}

export const ownRules = ({ rules }: Output): Node[] =>
  Object.entries(rules).map(([selector, rule]) => [
    selector,
    Object.entries(rule).map(([name, value]) => [name, `${value}`]),
  ]);

/** The rules of a whole page's theme. `more` go in its layer, before the config's own. */
export function pageRules(source: Theme, isEmitted: (token: string) => boolean, more: Node[] = []): Node[] {
  const { output } = source;
  const theme = folded(source);
  const variables = variablesOf(theme, isEmitted);
  const isNamed = Object.keys(theme.themes).length > 0;
  const colors: Node[] = [
    ...(isNamed
      ? [...modeRules(output, pageMode, [OPT_OUT]), ...storeRules(theme, isEmitted)]
      : singleTheme(theme, variables)),
    ...hostModeRules(output, pageMode),
    [HOST, output.lean ? [] : plainVariables(output)],
    ...contrastRules(source),
    ...pickRules(theme, variables, isNamed),
    [orHost(where(ROOT), output), naming(output)],
  ];
  const own = ownRules(output);
  // To undo a variable, a rule must be in the layer that declares it.
  const undoes = own.filter((rule) => `${rule}`.includes("revert-layer"));
  return inLayer(output.layer, [
    ...inLayer(output.layer && SUBLAYER, [...colors, ...undoes]),
    ...effectRules(output),
    ...more,
    ...own.filter((rule) => !undoes.includes(rule)),
  ]);
}

export const always = (): boolean => true;
