// The stylesheet of a run-time theme, for each kind of place it can be applied to. Every theme is checked first.

import type { Theme } from "@hueproof/core";
import {
  browserParts,
  checkTheme,
  classRules,
  modeSelector,
  type Node,
  print,
  toCss,
} from "@hueproof/core/emit";

/** Marks an element as the top of a scope. Its value is the theme's id. */
export const SCOPE_ATTRIBUTE = "data-hueproof";

/** The layer in which `toCss` puts what a scoped theme leaves to the build's, if there is one. */
const FALLBACK_LAYER = "@layer theme.hueproof.scoped";

/** A 64-bit hash (two FNV-1a-like lanes), so that a server and a browser name a theme alike. */
function hash(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ code, 0x5bd1e995) ^ (b >>> 15);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

/** The gradient and noise classes and a preset's rules, for a page or shadow root that has no build theme. */
const fallbackRules = (output: Theme["output"]): string =>
  print([[FALLBACK_LAYER, classRules(output, browserParts(output))]]);

const modeClasses = ({ output }: Theme): string =>
  `${modeSelector("light", output)}, ${modeSelector("dark", output)}`;

/** With `modeCss` in the page, a host can simply inherit its mode, which needs no style query. */
const hostModeRules = (theme: Theme): Node[] =>
  theme.output.lean
    ? []
    : [
        [
          `:host(:not(${modeClasses(theme)}))`,
          ["mode", "light", "dark"].map((name) => [`--hp-${name}`, "inherit"]),
        ],
      ];

/** Serves every element whose `SCOPE_ATTRIBUTE` is the id. Equal themes get equal ids. */
export function scopeCss(theme: Theme): { id: string; css: string } {
  checkTheme(theme);
  const id = hash(JSON.stringify(theme));
  const scoped = toCss(theme, { selector: `[${SCOPE_ATTRIBUTE}="${id}"]` });
  return { id, css: scoped + print([[FALLBACK_LAYER, hostModeRules(theme)]]) };
}

/** Serves the whole of whichever tree it is put in: a document or a shadow root. */
export function treeCss(theme: Theme): string {
  checkTheme(theme);
  // The page's rules beat `:host`, and they declare the page's colors on any element that sets a mode or a
  // theme. Under such a host, the theme starts again at the tree's top elements.
  const marked = `${modeClasses(theme)}, [data-theme]`;
  const scoped = toCss(theme, {
    selector: theme.output.lean ? ":root" : `:root, :host, :host(:is(${marked})) > *`,
  });
  return scoped + print(hostModeRules(theme)) + fallbackRules({ ...theme.output, selector: undefined });
}

/** For a theme that is given no target: it serves the elements of the config's `selector`, or else the whole tree. */
export function defaultCss(theme: Theme): string {
  if (theme?.output?.selector === undefined) return treeCss(theme);
  checkTheme(theme);
  return toCss(theme, { selector: theme.output.selector }) + fallbackRules(theme.output);
}

/** `treeCss` again, for older Safari, which matches no `:where(:host)`. The layer takes away its specificity. */
export const hostCss = (theme: Theme): string => `@layer theme {\n${toCss(theme, { selector: ":host" })}}\n`;

/** Only the rules that track the mode: what a document needs when a theme lies in one of its shadow trees. */
export const modeCss = (theme: Theme): string =>
  toCss(
    {
      ...theme,
      light: {},
      dark: {},
      themes: {},
      conditions: theme.conditions.map(({ media }) => ({ media, light: {}, dark: {} })),
      output: { ...theme.output, aliases: undefined },
    },
    { selector: ":not(*)" },
  );
