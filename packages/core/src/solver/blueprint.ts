import { readLiteral } from "../color/literal";
import type { Rgb } from "../color/rgb";
import { MOST_TOKENS } from "../config/spec";
import type { ModeName } from "../config/types";
import { fail, show } from "../error";
import { suggest } from "../suggest";
import { PROMISES } from "./promises";
import type { Blueprint, Kind, Level, Pair, Recipe, Role, Token } from "./types";

/** The recipe of a token that is named first and defined later, so that tokens can refer to later ones. */
export const LATER: Recipe = () => 0;

/** A blueprint that starts empty. */
export class Draft implements Blueprint {
  tokens: Token[] = [];
  emitted: Token[] = [];
  byName = new Map<string, Token>();
  roles = new Map<string, Role>();
  quiet: Token[] = [];
  layers: Token[] = [];
  pairs: Pair[] = [];
  declare mode: ModeName;

  constructor(mode: ModeName) {
    this.mode = mode;
  }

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
      overridden: false,
      fixed: undefined,
      use,
    };
    this.tokens.push(token);
    return token;
  }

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

  findOrFix(name: string, path: string, role?: Role): Token {
    if (!name.startsWith("#")) return this.find(name, path, role);
    const token: Token = this.create(name, () => token.fixed as Rgb, path);
    token.fixed = readLiteral(name, path);
    return token;
  }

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
    if (mover) mover.pairs.push(pair);
    return pair;
  }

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
