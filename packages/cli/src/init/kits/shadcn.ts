// shadcn/ui, whose variables and components are the app's own files.
import { presets } from "@hueproof/core";
import { namedBrand } from "../brand";
import { darkModeOf } from "../dark-mode";
import type { Habits } from "../fit";
import type { Change } from "../fitting";
import { hasDarkValues, type Look, MODES, type Reading, readColors, replacedBy } from "../look";
import { asPlainTokens, type Kit } from "./kit";

/** shadcn/ui's backgrounds that have a label named after them. */
const SHADCN_FILLS = [
  "primary",
  "card",
  "popover",
  "muted",
  "secondary",
  "accent",
  "sidebar",
  "sidebar-accent",
  "destructive",
  "sidebar-primary",
];

/** shadcn/ui's colors, each after those that it depends on. */
const SHADCN_TOKENS = [
  "background",
  ...SHADCN_FILLS,
  "foreground",
  ...SHADCN_FILLS.map((name) => `${name}-foreground`),
  ...["border", "input", "ring", "sidebar-border", "sidebar-ring"],
  ...[1, 2, 3, 4, 5].map((nth) => `chart-${nth}`),
];

/** What these classes are in an app that does not set them. The shadcn preset does. */
const TAILWIND_RADII = {
  "radius-sm": "0.25rem",
  "radius-md": "0.375rem",
  "radius-lg": "0.5rem",
  "radius-xl": "0.75rem",
};

function read(reading: Reading): Look {
  const { values, variables } = reading;
  const hasDark = hasDarkValues(variables);
  const names = Object.fromEntries(SHADCN_TOKENS.map((token) => [token, [`--color-${token}`, `--${token}`]]));
  // `bg-input/30` paints a token of its own, which stays as it is when the edge goes to 3:1.
  const colors = readColors(
    values,
    { ...names, ...(values.has("--input") && { "input-background": names.input }) },
    hasDark,
  );
  const wrapper = values.wrapperOf("--primary");
  const radius = values.text("--radius");
  const own: Record<string, string> = presets.shadcn.vars;
  const isThemed = colors.light.size > 0;
  const vars = Object.entries({ radius, ...(isThemed && reading.app.hasTailwind && TAILWIND_RADII) }).filter(
    ([name, value]) => (name === "radius" ? value && value !== own.radius : !values.has(`--${name}`)),
  );
  const isPresets = (name: string): boolean =>
    variables.every(({ node }) => node.prop !== name || node.value === own[name.slice(2)]);
  const radii = variables.filter(
    ({ node, sheet }) => !sheet.isInstalled && (node.prop === "--radius" ? radius : isPresets(node.prop)),
  );
  const isRadiusFixed = radius === values.text("--radius", "dark");
  const darkMode = darkModeOf(reading);
  return {
    darkMode,
    hasOnlyDarkClasses: isThemed && !hasDark && darkMode === "media",
    themes: {},
    colors,
    page: "background",
    origin: colors.light.has("primary")
      ? ["--primary", "--color-primary"].find((name) => values.has(name))
      : undefined,
    settings: {
      format: wrapper && `${wrapper}-raw`,
      vars: Object.fromEntries(vars) as Record<string, string>,
    },
    replaced: [
      ...replacedBy([...colors.light.keys()], wrapper, values, variables),
      ...(isRadiusFixed ? radii : []),
    ],
  };
}

/** The classes that paint each of shadcn/ui's pairs, by the start of the pair's key. Any app paints those that are not here. */
const SHADCN_SIGNS: Record<string, RegExp> = {
  "primary-hover": /\bbg-primary\/[89]0/,
  "destructive-light":
    /\bbg-destructive\b(?!\/)[^"'`]*\btext-white|\btext-white\b[^"'`]*\bbg-destructive\b(?!\/)/,
  "destructive-dark":
    /\bdark:bg-destructive\/60[^"'`]*\btext-white|\btext-white\b[^"'`]*\bdark:bg-destructive\/60/,
  "destructive-description": /\btext-destructive\/90/,
  "destructive-tint": /\bbg-destructive\/[123]0/,
  "inactive-tab": /\btext-foreground\/60/,
  "sidebar-label": /\btext-sidebar-foreground\/70/,
  "accent-faded": /\btext-accent-foreground\/70/,
  "muted-faded": /\btext-muted-foreground\/80/,
  // Under Tailwind `bg-input/30` paints `input-background`, so these are left to a stylesheet that reads the variable.
  "foreground-in-field": /background(-color)?:[^;]*var\(--input\)/,
  "muted-foreground-in-field": /background(-color)?:[^;]*var\(--input\)/,
  input: /\bborder-input\b/,
  ring: /\b(ring|border|outline)-ring\b/,
};

/** shadcn/ui fades a hovered button, which costs its label contrast. With this it takes the theme's hover color. */
function solidHover(role: string, shares: number[], tail = ""): Change {
  const faded = shares.map((share) => `[class~="hover:bg-${role}/${share}"]`).join(", ");
  return [
    ["rules", `${shares.length > 1 ? `:is(${faded})` : faded}:hover${tail}`],
    { "background-color": `token(${role}-hover) !important` },
  ];
}

/** Before Tailwind 4, `text-primary` paints the fill itself. */
const FILL_AS_TEXT = Object.fromEntries(
  MODES.map((mode) => [
    `${mode}-primary-as-text`,
    {
      foreground: "primary",
      background: ["background", "card", "secondary"],
      ratio: "AA",
      mode,
      strict: false,
    },
  ]),
);

function habits({ app, sources }: Reading): Omit<Habits, "page"> {
  const pairs = Object.keys(presets.shadcn.pairs).flatMap((key) => {
    const [, sign] = Object.entries(SHADCN_SIGNS).find(([start]) => key.startsWith(start)) ?? [];
    return sign ? [[key, sources.having(sign).length > 0]] : [];
  });
  return {
    pairs: Object.fromEntries(pairs),
    ownPairs: !app.hasTailwind && sources.having(/\btext-primary(?![\w-])/).length ? FILL_AS_TEXT : undefined,
    series: {
      tokens: [1, 2, 3, 4, 5].map((nth) => `chart-${nth}`),
      isPainted: sources.having(/\bchart-[1-5]\b/).length > 0,
      release: [[["charts"], false]],
    },
    // Its one other fill is a red, which reads as a warning only under white.
    buttonMove: 10,
    remedies: {
      "primary-hover": [solidHover("primary", [90, 80])],
      "destructive-light": [
        [["pairs", "destructive-light"], { foreground: "#fff", background: "destructive" }],
        solidHover("destructive", [90], ":not(.dark *)"),
      ],
    },
    // As text, a fill that is as dark as the page would fail.
    asPlain: (role) =>
      sources.having(new RegExp(`\\btext-${role}(?![\\w-])`)).length ? undefined : asPlainTokens(role),
  };
}

/** An app whose `--primary` is a package's, is only in its own themes or goes by another name cannot give it up. */
function isUsed({ app, variables, values, uses }: Reading): boolean {
  if (values.has("--color-primary") && /brand/.test(namedBrand(values, uses) ?? "")) return false;
  const own = variables.filter(({ sheet }) => !sheet.isInstalled);
  const has = (name: string): boolean =>
    own.some(({ node, scope }) => node.prop === name && scope === "light");
  if (has("--primary") || (has("--color-primary") && values.color("--color-primary", "light") !== undefined))
    return app.hasShadcn || ["--primary", "--muted-foreground", "--card"].every(has);
  return app.hasShadcn && !own.some(({ node }) => /^--(color-)?(background|primary)$/.test(node.prop));
}

export const shadcn: Kit = {
  preset: "shadcn",
  title: "shadcn/ui",
  isUsed,
  read,
  habits,
  hasNoHarmony: true,
  isOptional: true,
  splits: { input: "input-background" },
};
