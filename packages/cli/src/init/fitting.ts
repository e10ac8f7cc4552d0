// A config on its way toward an app's colors: each change is solved, and kept only if it does what is asked of it.
import { type Config, createTheme, HueproofError, type Theme } from "@hueproof/core";
import { over, type Rgb, readRgb, toHex, WHITE, wrapRaw } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { setIn } from "@hueproof/studio/edit";
import { type Colors, MODES } from "./look";
import { distance } from "./shades";

export type Draft = Record<string, unknown>;
export type Solve = (config: Draft) => Theme;
export type Change = [path: string[], value: unknown];

/** The ΔE within which a token is as good as the app's. */
export const NEAR = 0.9;

/** A change of less than this ΔE is rounding. */
const NOISE = 0.1;

const colorOf = (theme: Theme, token: string, mode: ModeName): Rgb =>
  readRgb(wrapRaw(theme[mode][token], theme.output.format));

/** A color of the app's and the theme's token for it, each as it shows on the page. */
export function compare(
  theme: Theme,
  token: string,
  mode: ModeName,
  color: Rgb,
): { before: Rgb; after: Rgb; distance: number } {
  const page = colorOf(theme, "surface", mode) & WHITE;
  const [before, after] = [color, colorOf(theme, token, mode)].map((one) => over(one, page));
  return { before, after, distance: distance(before, after) };
}

/** A config's theme, or none if its settings allow none. */
export function attempt(solve: Solve, config: Draft): Theme | undefined {
  try {
    return solve(config);
  } catch (error) {
    if (error instanceof HueproofError) return undefined;
    throw error;
  }
}

export const solve: Solve = (config) => createTheme(config as unknown as Config);

/** The config with a setting, unless no theme can have it. */
export function ifPossible(config: Draft, path: string[], value: unknown, solver = solve): Draft {
  const next = setIn(config, path, value);
  return attempt(solver, next) ? next : config;
}

export function withPages(config: Draft, colors: Colors, page: string, solver = solve): Draft {
  return MODES.reduce((draft, mode) => {
    const color = colors[mode].get(page);
    return color === undefined ? draft : ifPossible(draft, [mode, "surface"], toHex(color & WHITE), solver);
  }, config);
}

interface State {
  config: Draft;
  theme: Theme;
}

export class Fitting implements State {
  theme: Theme;

  constructor(
    public config: Draft,
    protected readonly colors: Colors,
    private readonly solve: Solve,
  ) {
    this.theme = solve(config);
  }

  protected distance(token: string, mode: ModeName, theme = this.theme): number {
    return compare(theme, token, mode, this.colors[mode].get(token) as Rgb).distance;
  }

  protected valueAt(path: string[]): unknown {
    return path.reduce<unknown>((value, key) => Object(value)[key], this.config);
  }

  /** How far each color lies beyond being the app's. */
  private misses(theme: Theme): number[] {
    return MODES.flatMap((mode) =>
      [...this.colors[mode].keys()].map((token) =>
        token in theme.light ? Math.max(0, this.distance(token, mode, theme) - NEAR) : 0,
      ),
    );
  }

  private after(changes: Change[]): State | undefined {
    const config = changes.reduce((draft, [path, value]) => setIn(draft, path, value), this.config);
    const theme = attempt(this.solve, config);
    return theme && { config, theme };
  }

  /** Makes the changes if the theme can have them. */
  protected take(changes: Change[]): boolean {
    const next = this.after(changes);
    Object.assign(this, next);
    return next !== undefined;
  }

  /** Makes the changes if no color moves away for them, and if the config then takes each of `brands` too. */
  protected takeIfFree(changes: Change[], brands: string[] = []): boolean {
    const next = this.after(changes);
    const now = this.misses(this.theme);
    const isFree =
      next !== undefined &&
      this.misses(next.theme).every((miss, i) => miss <= now[i] + (now[i] && NOISE)) &&
      brands.every((color) => attempt(this.solve, { ...next.config, color }));
    if (isFree) Object.assign(this, next);
    return isFree;
  }

  /** Takes the first of the alternatives that brings the colors nearest, if that gains more than `least` ΔE. */
  protected improve(alternatives: Change[][], least = NOISE): void {
    const total = ({ theme }: State): number => this.misses(theme).reduce((sum, miss) => sum + miss, 0);
    let [best, toBeat]: [State, number] = [this, total(this) - least];
    for (const changes of alternatives) {
      const next = toBeat > 0 && changes.length ? this.after(changes) : undefined;
      if (next && total(next) < toBeat) [best, toBeat] = [next, total(next) - NOISE];
    }
    Object.assign(this, best);
  }
}
