import { type Lch, toLch } from "../color/oklab";
import { over, type Rgb } from "../color/rgb";
import { luminance, MIDDLE } from "../color/wcag";
import type { Settings } from "../config/settings";
import type { ReadColor } from "../config/validate";
import { fail } from "../error";
import { keepPairs } from "./pairs";
import type { Blueprint, Level, Note, Side, Solution, Token, Wishes } from "./types";

/** Each token is solved when it is first read, so what depends on an override re-solves. */
export class LazySolution implements Solution {
  declare blueprint: Blueprint;
  declare settings: Settings;
  declare read: ReadColor;
  declare wishes: Wishes | undefined;
  declare values: (Rgb | undefined)[];
  sides: Side[] = [];
  notes: Note[] = [];
  misses: Note[] = [];
  memos: unknown[] = [];
  ramps: Rgb[][] = [];
  #darkness: boolean | undefined;
  #entered: (boolean | undefined)[];
  #trail: Token[] = [];

  constructor(blueprint: Blueprint, settings: Settings, read: ReadColor, wishes?: Wishes) {
    const { length } = blueprint.tokens;
    this.blueprint = blueprint;
    this.settings = settings;
    this.read = read;
    this.wishes = wishes;
    this.values = new Array(length);
    this.#entered = new Array(length);
  }

  get(token: Token): Rgb {
    return this.values[token.index] ?? (token.use === "blend" ? token.make(this) : this.#solve(token));
  }

  lch(token: Token): Lch {
    return toLch(this.get(token));
  }

  opaque(token: Token): Rgb {
    const color = this.get(token);
    return color >>> 24 ? over(color, this.get(this.surface)) : color;
  }

  get surface(): Token {
    return this.blueprint.quiet[0];
  }

  get isDark(): boolean {
    this.#darkness ??= luminance(this.get(this.surface)) < MIDDLE;
    return this.#darkness;
  }

  ratio(level: Level): number {
    return typeof level === "number" ? level : typeof level === "string" ? this.settings[level] : level(this);
  }

  note(token: string, message: string, list = this.notes): void {
    list.push({ token, mode: this.settings.mode, message });
  }

  #solve(token: Token): Rgb {
    const { values } = this;
    const trail = this.#trail;
    const depth = trail.length;
    this.#enter(token);
    while (trail.length > depth) {
      const top = trail[trail.length - 1];
      const need = top.needs.length && top.needs.find((other) => values[other.index] === undefined);
      if (need) {
        this.#enter(need);
      } else {
        const color = top.make(this);
        values[top.index] = top.pairs.length ? keepPairs(this, top, color) : color;
        trail.pop();
      }
    }
    return values[token.index] as Rgb;
  }

  #enter(token: Token): void {
    if (this.#entered[token.index]) {
      const cycle = [...this.#trail.slice(this.#trail.indexOf(token)), token];
      const names = cycle.map(({ name }) => name);
      if (names.length > 24) names.splice(12, names.length - 24, "…");
      fail(
        "cycle",
        cycle.find(({ path }) => path)?.path ?? "",
        `these tokens derive from each other: ${names.join(" → ")}.`,
      );
    }
    this.#entered[token.index] = true;
    this.#trail.push(token);
  }
}
