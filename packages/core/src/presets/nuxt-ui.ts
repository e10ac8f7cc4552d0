import { STEPS } from "../config/spec";
import type { PairConfig, Preset } from "../config/types";
import { hasClass, reading } from "./classes";

type Rules = NonNullable<Preset["rules"]>;

const ROLES = ["primary", "secondary", "success", "info", "warning", "error"];

const tokens = {
  // Nuxt UI has five strengths of text, and three backgrounds that step away from the page.
  "foreground-body": { between: ["foreground", "foreground-muted"], at: 0.35 },
  "foreground-toned": { between: ["foreground", "foreground-muted"], at: 0.7 },
  "surface-muted": { from: "surface", emphasis: 0.018 },
  "surface-elevated": {
    light: { from: "surface", emphasis: 0.035 },
    dark: { from: "surface", emphasis: 0.06 },
  },
  "surface-accented": {
    light: { from: "surface", emphasis: 0.075 },
    dark: { from: "surface", emphasis: 0.13 },
  },
  "border-accented": { from: "border", emphasis: 0.05 },
};

function aliases(): Record<string, string> {
  const byName: Record<string, string> = {
    "text-dimmed": "foreground-subtle",
    "text-muted": "foreground-muted",
    "text-toned": "foreground-toned",
    text: "foreground-body",
    "text-highlighted": "foreground",
    "text-inverted": "surface",
    bg: "surface",
    "bg-muted": "surface-muted",
    "bg-elevated": "surface-elevated",
    "bg-accented": "surface-accented",
    "bg-inverted": "foreground",
    border: "border",
    "border-muted": "border",
    "border-accented": "border-accented",
    "border-inverted": "foreground",
    "chart-1": "primary",
  };
  for (const role of ROLES) byName[role] = role;
  for (const role of [...ROLES, "neutral"])
    for (const step of STEPS) byName[`color-${role}-${step}`] = `${role}-${step}`;
  return reading(byName, "ui-");
}

/** The pairs that Nuxt UI's components paint, beside those of the contract. */
function paintedPairs(): Record<string, PairConfig> {
  const pages = ["surface", "surface-muted", "surface-elevated"];
  const yielding = { ratio: "AA", strict: false } as const;
  const pairs: Record<string, PairConfig> = {
    body: { foreground: "foreground-body", background: [...pages, "surface-accented"], strict: false },
    toned: { foreground: "foreground-toned", background: pages, strict: false },
    muted: { foreground: "foreground-muted", background: [...pages, "surface-accented"], ...yielding },
    dimmed: { foreground: "foreground-subtle", background: pages, ...yielding },
    edge: { foreground: "border-strong", background: pages, ratio: 3, strict: false },
    inverted: { foreground: "foreground/90", background: "surface", ...yielding },
  };
  for (const role of ROLES) {
    for (const over of ["surface", "surface-elevated"]) {
      const background = [over, `${role}/10`, `${role}/15`];
      pairs[`${role}-on-${over}`] = { foreground: `${role}-text`, background, over, ...yielding };
    }
  }
  return pairs;
}

/** Nuxt UI's components are Tailwind classes, and are found by them. The `[class]` outranks a utility with a variant. */
function rules(): Rules {
  const having = (part: string): string => `[class*="${part}"][class]`;
  const ENABLED = ":not(:disabled, [aria-disabled=true])";
  const found: Rules = {};
  const paintFocus = (name: string, color: string): void => {
    const marked = having(`outline-${name}/25`);
    // At a quarter of its strength no color has 3:1.
    found[`${marked}, ${marked}::before, ${marked} > :is(a, tr):not([class*="outline-"])`] = {
      "outline-color": color,
    };
  };
  for (const role of ROLES) {
    const filled = hasClass(`bg-${role}`);
    // One `text-inverted` cannot lie on every fill. A tab's fill is on its sibling.
    found[`${filled}, [role=tablist]:has(> :is(${filled}))`] = {
      "--ui-text-inverted": `token(${role}-foreground)`,
      "--hp-edge": `token(${role}-border)`,
    };
    // A faded fill would take its label's contrast with it.
    found[`:is(${having(`hover:bg-${role}/75`)}, ${having(`hover:bg-${role}/90`)}):hover${ENABLED}`] = {
      "background-color": `token(${role}-hover)`,
    };
    found[`${having(`active:bg-${role}/75`)}:active${ENABLED}`] = {
      "background-color": `token(${role}-active)`,
    };
    found[`${having(`hover:text-${role}/75`)}:is(:hover, :active)${ENABLED}`] = {
      color: `color-mix(in oklab, token(${role}-text), token(foreground) 35%)`,
    };
    paintFocus(role, `token(${role}-border)`);
  }
  paintFocus("inverted", "token(foreground)");
  const CHECKS = "[role=checkbox], [role=radio]";
  const FIELDS = `input, textarea, select, [role=combobox], [aria-haspopup=listbox], ${CHECKS}`;
  return {
    ...found,
    [hasClass("bg-inverted")]: { "--ui-text-inverted": "token(surface)", "--hp-edge": "token(foreground)" },
    [`${having("focus-visible:outline-3")}:focus-visible`]: { "outline-width": "2px" },
    // A ring in the fill's own color would only make the control look larger.
    [`:is(button, a)${having("text-inverted")}:focus-visible, :is(${CHECKS}, [role=switch]):focus-visible`]: {
      "outline-offset": "2px",
    },
    [`${FIELDS}, [class*="ring-accented"]:has(> input, > [role=spinbutton])`]: {
      "--ui-border-accented": "token(border-strong)",
    },
    // A menu's item shows the focus by a faint tint alone.
    '[role^="menuitem"][data-slot=item]:focus-visible::before': {
      outline: "2px solid token(ring)",
      "outline-offset": "-2px",
    },
    "[role=switch]": { "--ui-bg-accented": "token(border-strong)" },
    // The thumb and the dot take the label's color, and a light fill gets an edge.
    [`[role=switch][data-state=checked], :is(${CHECKS}) > [data-state=checked]`]: {
      "--ui-bg": "var(--ui-text-inverted)",
    },
    [`:is(${CHECKS}) > [data-state=checked]`]: {
      "border-radius": "inherit",
      "box-shadow": "inset 0 0 0 2px var(--hp-edge)",
    },
    "[role=switch][data-state=checked]": { "box-shadow": "0 0 0 1px var(--hp-edge)" },
    [`[data-slot=description]${having("opacity-90")}`]: { opacity: 1 },
  };
}

export const nuxtUi = {
  // Nuxt UI defines `--color-primary` and its steps itself, from the variables that the aliases set.
  prefix: "theme",
  layer: "utilities",
  darkMode: "class",
  colors: { error: { from: "danger-fill" } },
  light: { surfaceLightness: 1 },
  dark: { surfaceLightness: 0.2 },
  tokens,
  aliases: /* @__PURE__ */ aliases(),
  pairs: /* @__PURE__ */ paintedPairs(),
  rules: /* @__PURE__ */ rules(),
} as const satisfies Preset;
