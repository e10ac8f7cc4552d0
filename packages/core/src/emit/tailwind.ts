import type { Output, Theme } from "../theme/types";
import { type Node, print } from "./sheet";
import { darkVariant, nested } from "./tailwind-dark";
import {
  EFFECT_PROPERTIES,
  LARGEST_X,
  LINEAR_DIRECTIONS,
  NOISE_CLASSES,
  noiseUtility,
  RADIAL_POSITIONS,
  type RadialPart,
  radialUtility,
  rememberGradient,
} from "./tailwind-effects";
import { productUtilities } from "./tailwind-sections";
import { afterReset, keepNeutrals, tailwindRules, themeKeys } from "./tailwind-theme";

const PERCENT = "calc(--value(number) * 1%)";

/** One line each, as there are some hundreds. */
const utility = (name: string, body: Node[]): string =>
  `@utility ${name} { ${print(body).replace(/\n */g, " ")}}\n`;

function radialUtilities(part: RadialPart): string {
  let css = utility(
    `radial-${part}-*`,
    radialUtility(part, "--value([*])", ...(part === "scale" ? [`${PERCENT} ${PERCENT}`] : [])),
  );
  // Printed once, and cut where the number goes.
  const pieces = utility(`radial-${part}-#-*`, radialUtility(part, `#% ${PERCENT}`)).split("#");
  for (let x = 0; x <= LARGEST_X[part]; x++) css += pieces.join(`${x}`);
  return css;
}

function noiseUtilities(output: Output): string {
  const directions = LINEAR_DIRECTIONS.map((direction) => `"${direction}"`).join(", ");
  // A functional utility applies only if it uses the class's value and modifier.
  const matching = (values: string): Node[] => [
    ["--hp-shape", `--value(${values})`],
    [
      "--hp-space",
      '--modifier([*], "srgb", "hsl", "oklab", "oklch", "longer", "shorter", "increasing", "decreasing")',
    ],
  ];
  return [
    ...NOISE_CLASSES.map((name) => utility(name, noiseUtility(output))),
    utility("bg-radial", [rememberGradient("radial")]),
    utility("bg-conic", [rememberGradient("conic")]),
    utility("bg-none", [["--hp-gradient", "initial"]]),
    utility("bg-gradient-*", [rememberGradient("linear"), ...matching(directions)]),
    utility("bg-linear-*", [
      rememberGradient("linear"),
      rememberGradient("linear", "--value([*])"),
      ...matching(`integer, ${directions}`),
    ]),
    utility("bg-conic-*", [
      rememberGradient("conic"),
      rememberGradient("conic", "--value([*])"),
      ...matching("integer"),
    ]),
    utility("bg-radial-*", [rememberGradient("radial", "--value([*])")]),
    utility("-bg-linear-*", [rememberGradient("linear"), ...matching("integer")]),
    utility("-bg-conic-*", [rememberGradient("conic"), ...matching("integer")]),
  ].join("");
}

/** Tailwind's error quotes this key, so it is the message. With a second `--` in it, no class is suggested for it. */
const SENTINEL = "--color-hueproof--was-reset--move-the-reset-above-the-import-of-hueproof";

/** `--color-*: initial` in a later `@theme` would remove every color class in silence. This emits nothing, but then fails. */
const RESET_GUARD = `@theme inline default reference { ${SENTINEL}: red; }
@supports (color: --theme(${SENTINEL})) {}
`;

/** The theme as a stylesheet to import after Tailwind v4: variables, `@theme`, `dark:` and the utilities. */
export function toTailwind(theme: Theme): string {
  const { output } = theme;
  const keys = themeKeys(theme).map(({ namespace, name, value }): [string, string] => [
    `--${namespace}-${name}`,
    value,
  ]);
  const refersToItself = ([key, value]: [string, string]): boolean => value.includes(`var(${key})`);
  const aliases = keys.filter((key) => !refersToItself(key));
  const { selector } = output;
  const variant = darkVariant(output).map((heads) => `  ${nested([...heads, "@slot;"])}\n`);
  return [
    print([
      ...tailwindRules(theme),
      ["@layer theme", [keepNeutrals(output)]],
      ["@layer base", afterReset(output)],
      // `inline` resolves a class's variable at the element, `default` lets the user's own @theme win, and
      // `reference` keeps Tailwind from declaring a variable as itself.
      ["@theme inline default reference", selector ? keys : keys.filter(refersToItself)],
      // Tailwind would declare these on the root, which is the host's.
      selector
        ? [
            `:where(${selector}), :where(${selector}) :where(.light, .dark, [data-theme])`,
            aliases.filter(([key]) => key.startsWith("--color-")),
          ]
        : ["@theme inline default", aliases],
      ...EFFECT_PROPERTIES,
    ]),
    `@custom-variant dark {\n${variant.join("")}}\n`,
    RESET_GUARD,
    ...productUtilities(theme).map(([name, body]) => utility(name, body)),
    noiseUtilities(output),
    ...Object.entries(RADIAL_POSITIONS).map(([name, value]) =>
      utility(`radial-position-${name}`, radialUtility("position", value)),
    ),
    radialUtilities("position"),
    radialUtilities("scale"),
  ].join("");
}
