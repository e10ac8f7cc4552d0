// What `init` must know of a component kit. Each kit has one file beside this.
import type { Theme } from "@hueproof/core";
import type { Rgb } from "@hueproof/core/color";
import type { Habits } from "../fit";
import type { Change, Draft } from "../fitting";
import type { Look, Reading } from "../look";
import type { Step } from "../step";

export interface Kit {
  preset: string;
  title: string;
  isUsed(reading: Reading): boolean;
  read(reading: Reading): Look;
  /** Whether it paints none of the harmony's roles, so that there is no asking for one. */
  hasNoHarmony?: boolean;
  /** Matches the import of its stylesheet, which the theme's must follow. */
  stylesheet?: RegExp;
  /** Matches its Tailwind plugin, whose colors it reads itself. */
  plugin?: RegExp;
  /** Whether its components are the app's own files, which can do without the preset. */
  isOptional?: boolean;
  /** For each of its variables that the preset splits in two, the second token. */
  splits?: Record<string, string>;
  /** Whether it paints the page itself, so that a stylesheet with only the theme's import suffices. */
  paintsPage?: boolean;
  habits?(reading: Reading): Omit<Habits, "page">;
  /** Adds what else the config needs, once it has the app's colors. */
  complete?(config: Draft, look: Look, reading: Reading, takesBrand: boolean): Draft;
  /** One of the app's stylesheets, edited so that its own rules follow `color`. */
  restyle?(file: string, text: string): string;
  /** The lines of a file that take the brand when they compile, and so cannot follow `color`. */
  fixedLines?(file: string, text: string): number[];
  /** What is left for the user to do. */
  steps?(look: Look, reading: Reading, theme: Theme): Step[];
}

/** What a role's other tokens become when it is a plain color. */
export const asPlainTokens = (role: string): Change[] => [
  [["tokens", `${role}-text`], { from: role }],
  [["tokens", `${role}-border`], { from: role }],
];

/** The look of a kit that keeps its variables, from the colors that the app has given it. */
export function lookWith(
  colors: Record<string, Rgb | undefined>,
  origin: string,
  more: Partial<Look> = {},
): Look {
  const light = new Map(
    Object.entries(colors).flatMap(([token, color]) =>
      color === undefined ? [] : [[token, color] as const],
    ),
  );
  return {
    colors: { light, dark: new Map() },
    page: "surface",
    origin: light.has("primary") ? origin : undefined,
    settings: {},
    themes: {},
    replaced: [],
    ...more,
  };
}
