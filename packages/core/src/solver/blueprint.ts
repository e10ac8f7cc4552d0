import { readLiteral } from "../color/literal";
import type { Lch } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { MOST_TOKENS } from "../config/spec";
import type { ModeName } from "../config/types";
import { fail, show } from "../error";
import { suggest } from "../suggest";
import { type Kind, type Level, PROMISES } from "./promises";
import type { Solution } from "./solution";

export type Recipe = (solution: Solution) => Rgb;

/** The recipe of a token that is named first and defined later, so that tokens can refer to later ones. */
export const LATER: Recipe = () => 0;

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
export class Blueprint {
  tokens: Token[] = [];
  emitted: Token[] = [];
  byName = new Map<string, Token>();
  roles = new Map<string, Role>();
  quiet: Token[] = [];
  /** More quiet backgrounds, which are made to suit the text, so that it does not move for them. */
  layers: Token[] = [];
  /** The far end of the gradient from `primary`, unless the config has another use for its name. */
  gradient: Token | undefined;
  pairs: Pair[] = [];
  /** The pairs that yield, less those that a recipe is known to keep. */
  doubtful: Pair[] = [];
  /** The pairs that hold on every quiet background. */
  onQuiet: Pair[] = [];
  declare mode: ModeName;

  constructor(mode: ModeName) {
    this.mode = mode;
  }

  /** A token that has no name in the theme. */
  create(name: string, make: Recipe, path = "", use: Token["use"] = "hidden"): Token {
    const token: Token = {
      name,
      index: this.tokens.length,
      kind: "free",
      role: undefined,
      make,
      pairs: [],
      needs: [],
      heirs: [],
      path,
      fixed: undefined,
      use,
    };
    this.tokens.push(token);
    return token;
  }

  /** A token that others can refer to by its name. */
  add(name: string, make: Recipe, path = "", emit = true): Token {
    const token = this.create(name, make, path, emit ? "emitted" : "hidden");
    this.claim(name, token);
    if (emit && this.emitted.push(token) > MOST_TOKENS)
      fail("limit", path, `a theme has at most ${MOST_TOKENS} tokens.`);
    return token;
  }

  claim(name: string, token: Token): void {
    const taken = this.byName.get(name);
    if (taken)
      fail(
        "invalid-name",
        token.path || taken.path,
        `there is already a token named "${name}". Choose another name.`,
      );
    this.byName.set(name, token);
  }

  /** Looks among the tokens of `role` first. */
  find(name: string, path: string, role?: Role): Token {
    return (
      role?.tokens.get(name) ??
      this.byName.get(name) ??
      fail(
        "unknown-token",
        path,
        `${show(name)} is not a token.${suggest(name, [...(role?.tokens.keys() ?? []), ...this.byName.keys()])}`,
      )
    );
  }

  /** A token by name, or a hidden one for a hex color. */
  findOrFix(name: string, path: string, role?: Role): Token {
    if (!name.startsWith("#")) return this.find(name, path, role);
    const token: Token = this.create(name, () => token.fixed as Rgb, path);
    token.fixed = readLiteral(name, path);
    return token;
  }

  /** Adds a pair to the contract. `mover` is the token that gives way, by default the foreground. */
  promise(
    foreground: Token,
    on: Token[],
    level: Level,
    path = "",
    mover: Token | false = foreground,
    yields = false,
  ): Pair {
    const pair = { foreground, on, level, path, yields };
    this.pairs.push(pair);
    if (yields) this.doubtful.push(pair);
    if (on === this.quiet) this.onQuiet.push(pair);
    if (mover) mover.pairs.push(pair);
    return pair;
  }

  /** All that a pair is promised on. */
  backgroundsOf({ on }: Pair): Token[] {
    return on === this.quiet ? [...on, ...this.layers] : on;
  }

  /** Gives a token its place in the standard contract. */
  classify(token: Token, kind: Kind): void {
    token.kind = kind;
    const states = token.role?.states ?? [];
    if (kind === "quiet") this.quiet.push(token);
    if (kind === "fill" || kind === "state") states.push(token);
    const promise = PROMISES[kind];
    if (promise && (promise.mode ?? this.mode) === this.mode) {
      const on = { quiet: this.quiet, states, surface: [this.quiet[0]] }[promise.on];
      this.promise(token, on, promise.level, "", token, promise.yields);
    }
  }
}
