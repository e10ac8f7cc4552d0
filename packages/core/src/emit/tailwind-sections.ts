// The section and shadow classes. The generated stylesheet and the JavaScript plugin both read them.
import { PAGE_TOKENS, PRODUCT_TOKENS, ROLE_TOKENS } from "../theme/contract";
import type { Output, Theme } from "../theme/types";
import { forSheet } from "./css";
import { roleName } from "./listing";
import { colorOf, variableName } from "./names";
import { variablesOf } from "./rules";
import type { Node } from "./sheet";
import { standsFor } from "./stands-for";
import { besideTailwind } from "./tailwind-theme";
import { byMode, folded, pick, stored, underConditions, type Values } from "./values";

type Utility = [name: string, body: Node[]];

/** With no specificity, so that a `bg-` or `text-` class on the same element wins. */
const paint = (output: Output): Node => [
  ":where(&)",
  [
    ["background-color", colorOf("surface", output)],
    ["color", colorOf("foreground", output)],
  ],
];

/** Declares the tokens anew from what their theme has stored, so that no section around it has a say. */
function restart(
  theme: Theme,
  variables: Map<string, string>,
  scheme: string,
  read: (token: string, fallback: Values) => string,
): Node[] {
  return [
    ["color-scheme", `${scheme} var(--hp-only,)`],
    ["--hp-placeholder", "initial"],
    ...underConditions(theme, [...variables.keys()], (values, changed) =>
      changed.map((token) => [variables.get(token) as string, read(token, values)]),
    ),
    paint(theme.output),
  ];
}

/** The mode's switches stay as they are, so a second inverse section inside one comes to the same values. */
function inverse(theme: Theme, variables: Map<string, string>): Node[] {
  if (!theme.output.darkMode)
    return restart(theme, variables, "dark", (token, { dark }) =>
      stored("i", token, stored("d", token, dark[token])),
    );
  return restart(theme, variables, "var(--hp-light, dark) var(--hp-dark, light)", (token, { light, dark }) =>
    byMode(stored("d", token, dark[token]), stored("l", token, light[token])),
  );
}

function reset(theme: Theme, variables: Map<string, string>): Node[] {
  const { output } = theme;
  const scheme = output.darkMode ? "var(--hp-light, light) var(--hp-dark, dark)" : "light";
  return restart(theme, variables, scheme, (token, values) => pick(token, output, values));
}

/** On a fill, the quiet backgrounds that are not the fill itself. A hairline takes the pressed state, which just shows. */
const STATES: Record<string, string> = {
  "surface-sunken": "-hover",
  "surface-hover": "-hover",
  border: "-active",
  soft: "-hover",
  "soft-hover": "-active",
};

/** For each token that a section on a fill replaces, the ending of the role's token that it takes. */
function endingsOnFill(themes: Theme[]): Map<string, string> {
  const endings = new Map<string, string>();
  const add = (token: string, name: string, kind: string): void => {
    if (kind === "quiet" || (name === "border" && kind === "free")) endings.set(token, STATES[name] ?? "");
    else if (/^(text|subtle|edge)$/.test(kind)) endings.set(token, "-foreground");
  };
  for (const theme of themes) {
    const { output } = theme;
    for (const [name, kind] of Object.entries({ ...PAGE_TOKENS, ...PRODUCT_TOKENS }))
      if (!output.roles.includes(name)) add(name, name, kind);
    for (const role of output.roles)
      for (const [name, kind] of Object.entries(ROLE_TOKENS)) add(`${role}-${name}`, name, kind);
    for (const [token, like] of Object.entries(standsFor(theme)))
      if (endings.has(like)) endings.set(token, endings.get(like) as string);
  }
  return endings;
}

/** Each shadow's layers: offsets, blur and spread, and the percentage of `scrim`, which is heavier on a dark page. */
const SHADOWS: Record<string, [shape: string, percent: number][]> = {
  raised: [
    ["0 1px 2px", 14],
    ["0 2px 8px -2px", 16],
  ],
  overlay: [
    ["0 2px 6px -1px", 18],
    ["0 12px 32px -6px", 42],
  ],
};

function shadow(name: string, output: Output): Node[] {
  const faded = (token: string, percent: number): string =>
    `color-mix(in oklab, ${colorOf(token, output)} ${percent}%, transparent)`;
  // No shadow shows well on a dark page, so a rim lifts the shape. A card's is white, which a light page hides.
  const rim = `0 0 0 1px ${name === "raised" ? "#ffffff12" : faded("foreground", 9)}`;
  const others = ["inset-shadow", "inset-ring-shadow", "ring-offset-shadow", "ring-shadow"];
  return [
    [
      "--tw-shadow",
      [rim, ...SHADOWS[name].map(([shape, percent]) => `${shape} ${faded("scrim", percent)}`)].join(", "),
    ],
    // As in Tailwind's own shadows, so that a ring on the same element shows too.
    ["box-shadow", `${others.map((other) => `var(--tw-${other}, 0 0 #0000)`).join(", ")}, var(--tw-shadow)`],
  ];
}

export function productUtilities(source: Theme): Utility[] {
  const theme = folded(forSheet(source));
  const { output } = theme;
  const themes = [theme, ...Object.values(theme.themes)];
  const variables = variablesOf(theme, besideTailwind(output));
  const replaced = endingsOnFill(themes);
  const endings = [...replaced].filter(([token]) => variables.has(token));
  // Most tokens are steps of a ramp, which no section changes.
  for (const token of variables.keys()) {
    const isModal = themes.some(({ light, dark }) => light[token] !== dark[token]);
    if (/-\d+$/.test(token) && !isModal && !replaced.has(token)) variables.delete(token);
  }
  const roles = new Map(themes.flatMap(({ output }) => output.roles.map((role) => [role, output] as const)));
  const onFill = ([role, own]: [string, Output]): Utility => [
    `on-${roleName(role, own)}`,
    [
      ...endings.map(
        ([token, ending]): Node => [
          variables.get(token) as string,
          `var(${variableName(role + ending, own)})`,
        ],
      ),
      // A label has no contrast to spare for fading.
      ["--hp-placeholder", "100%"],
      paint(output),
    ],
  ];
  const utilities: Utility[] = [
    ["inverse", inverse(theme, variables)],
    ["reset", reset(theme, variables)],
    ...Array.from(roles, onFill),
    ...Object.keys(SHADOWS).map((name): Utility => [`shadow-${name}`, shadow(name, output)]),
  ];
  // Tailwind refuses a whole stylesheet for one utility that starts with a capital, or ends in a hyphen.
  return utilities
    .map(([name, body]): Utility => [`${output.namespace}-${name}`, body])
    .filter(([name]) => /^[a-z].*[^-]$/.test(name));
}
