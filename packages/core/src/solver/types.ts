// The solver's data. These types refer to one another, so they share a file, and the files that use them need not.
import type { Lch } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import type { Settings } from "../config/settings";
import type { ModeName } from "../config/types";
import type { ReadColor } from "../config/validate";

export type Recipe = (solution: Solution) => Rgb;

/** What a token is for, which decides its promise. A `free` token has none. */
export type Kind = "quiet" | "text" | "subtle" | "edge" | "fill" | "state" | "label" | "free";

/** A ratio, the name of the configured one, or a way to work it out once the surface is known. */
export type Level = number | "text" | "label" | ((solution: Solution) => number);

export interface Token {
  name: string;
  index: number;
  kind: Kind;
  role: Role | undefined;
  make: Recipe;
  /** The pairs that this token moves to keep. */
  pairs: Pair[];
  /** Tokens to solve first. Naming them here keeps a long chain of derived tokens off the call stack. */
  needs: Token[];
  /** The tokens that are derived from it. */
  heirs: Token[];
  /** The setting that made or overrode it. */
  path: string;
  /** Whether `tokens` sets it. */
  overridden: boolean;
  /** The color that the user gave, which never moves. */
  fixed: Rgb | undefined;
  /** A `hidden` token is not emitted. A `blend` is hidden, and is made anew each time that it is read. */
  use: "emitted" | "hidden" | "blend";
}

export interface Pair {
  foreground: Token;
  on: Token[];
  level: Level;
  /** The setting that asked for the pair. Empty for those of the standard contract. */
  path: string;
  /** Such a pair is kept where it can be. Where it cannot, it leaves the theme's contract with a note. */
  yields: boolean;
}

export interface Role {
  name: string;
  index: number;
  /** The color from which the role's tokens and ramp are made. */
  source: Token;
  /** The source, or for a role that is another's fill under a new name, that role's source. */
  rampSource: Token;
  /** A quicker way to draw its ramp. */
  ramp?(source: Lch): Rgb[];
  /** How the user set the source. An `exact` one overrides the fill, so it is not adapted to the mode. */
  given?: "literal" | "derived";
  exact?: boolean;
  /** Whether the `label` setting applies to it. */
  followsLabel: boolean;
  /** The role's tokens by their names within it: `DEFAULT`, `hover`, `500`. */
  tokens: Map<string, Token>;
  fill: Token;
  label: Token;
  /** The fill and all else that the label is painted on. */
  states: Token[];
  rivals: Rival[];
}

/** A role from whose fill another must be told apart: by how much, and whether for the dichromacies too. */
export type Rival = [role: Role, gap: number, everyVision: boolean];

/** One mode's tokens, how each is made, and what is promised of them. It holds no colors, so it can be reused. */
export interface Blueprint {
  mode: ModeName;
  tokens: Token[];
  emitted: Token[];
  byName: Map<string, Token>;
  roles: Map<string, Role>;
  quiet: Token[];
  /** More quiet backgrounds, which are made to suit the text, so that it does not move for them. */
  layers: Token[];
  /** The far end of the gradient from `primary`, unless the config has another use for its name. */
  gradient?: Token;
  pairs: Pair[];
  /** More pairs, which a recipe is known to keep, so that only the audit measures them. */
  proven?: Pair[];
  /** A token that has no name in the theme. */
  create(name: string, make: Recipe, path?: string, use?: Token["use"]): Token;
  /** A token that others can refer to by its name. */
  add(name: string, make: Recipe, path?: string, emit?: boolean): Token;
  claim(name: string, token: Token): void;
  /** Looks among the tokens of `role` first. */
  find(name: string, path: string, role?: Role): Token;
  /** A token by name, or a hidden one for a hex color. */
  findOrFix(name: string, path: string, role?: Role): Token;
  /** Adds a pair to the contract. `mover` is the token that gives way, by default the foreground. */
  promise(
    foreground: Token,
    on: Token[],
    level: Level,
    path?: string,
    mover?: Token | false,
    yields?: boolean,
  ): Pair;
  /** Gives a token its place in the standard contract. */
  classify(token: Token, kind: Kind): void;
}

/** Something that the solver had to change or could not reach, and the setting that answers it. */
export interface Note {
  token: string;
  mode: ModeName;
  message: string;
}

/** A light or a dark label, and the luminances of the fills on which it passes. */
export interface Side {
  isLight: boolean;
  /** The label at its strongest. */
  label: Rgb;
  low: number;
  high: number;
}

/** The color at which each named role's fill aims, in place of its own. The contract still applies. */
export type Wishes = ReadonlyMap<string, Rgb>;

/** One mode's colors. */
export interface Solution {
  blueprint: Blueprint;
  settings: Settings;
  read: ReadColor;
  wishes: Wishes | undefined;
  /** By token. */
  values: (Rgb | undefined)[];
  /** By role, the label for which its fill was chosen. */
  sides: Side[];
  /** By role, its ramp. */
  ramps: Rgb[][];
  notes: Note[];
  /** The pairs left broken under `strict: false`. */
  misses: Note[];
  memos: unknown[];
  readonly surface: Token;
  /** Whether text on the page is light, whatever the mode is called. */
  readonly isDark: boolean;
  get(token: Token): Rgb;
  lch(token: Token): Lch;
  /** A token as a background: a translucent one lies on the surface. */
  opaque(token: Token): Rgb;
  ratio(level: Level): number;
  note(token: string, message: string, list?: Note[]): void;
}
