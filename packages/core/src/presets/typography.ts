import type { Preset } from "../config/types";

/** The variables of `@tailwindcss/typography`, each with the token that it takes. */
const TOKENS = {
  body: "foreground",
  headings: "foreground",
  lead: "foreground-muted",
  links: "primary-text",
  bold: "foreground",
  counters: "foreground-muted",
  bullets: "border-strong",
  hr: "border",
  quotes: "foreground",
  "quote-borders": "border",
  captions: "foreground-muted",
  kbd: "foreground",
  "kbd-shadows": "border",
  code: "foreground",
  "pre-code": "foreground",
  "pre-bg": "surface-sunken",
  "th-borders": "border-strong",
  "td-borders": "border",
};

// The plugin sets these among the utilities, which outrank the theme's layer.
const proseRules = (): NonNullable<Preset["rules"]> => ({
  // A plain `prose-invert` asks for light text in both modes. `dark:prose-invert` is what the theme does anyway.
  ':is(.prose, [class*=":prose"]):not(.prose-invert)': Object.fromEntries(
    Object.entries(TOKENS).map(([name, token]) => [`--tw-prose-${name}`, `token(${token}) !important`]),
  ),
});

export const typography = { rules: /* @__PURE__ */ proseRules() } as const satisfies Preset;
