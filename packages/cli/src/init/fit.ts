// Finds a short config whose theme has an app's colors, wherever the contract allows them.
import { difference, HueproofError, type Theme } from "@hueproof/core";
import { alphaOf, over, type Rgb, readRgb, toHex, WHITE, wrapRaw } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { setIn } from "@hueproof/studio/edit";
import { type Colors, MODES } from "./look";

export type Draft = Record<string, unknown>;
type Solve = (config: Draft) => Theme;
type Change = [path: string[], value: unknown];

/** The ΔE within which a token is as good as the app's. Backgrounds lie side by side, so a little shows. */
const NEAR = { background: 0.9, fill: 2, ink: 2.5, label: 10 };

/** The most ΔE by which a button may move for its label. */
const BUTTON_MOVE = 5.5;

const opaque = (color: Rgb, theme: Theme, mode: ModeName): Rgb =>
  over(color, readRgb(wrapRaw(theme[mode].surface, theme.output.format)) & WHITE);

/** A color of the app's and the theme's token for it, each as it shows on the page. */
export function compare(
  theme: Theme,
  token: string,
  mode: ModeName,
  color: Rgb,
): { before: Rgb; after: Rgb; distance: number } {
  const solved = readRgb(wrapRaw(theme[mode][token], theme.output.format));
  const [before, after] = [color, solved].map((one) => opaque(one, theme, mode));
  return { before, after, distance: difference(toHex(before), toHex(after)) };
}

/** shadcn/ui fades a hovered button, which costs its label contrast. With this it takes the theme's hover color. */
function solidHover(role: string): Change[] {
  const isPrimary = role === "primary";
  const faded = (share: number): string => `[class~="hover:bg-${role}/${share}"]`;
  const selector = isPrimary ? `:is(${faded(90)}, ${faded(80)}):hover` : `${faded(90)}:hover:not(.dark *)`;
  return [
    isPrimary
      ? [["pairs", "primary-hover"], false]
      : [["pairs", "destructive-light"], { foreground: "#fff", background: "destructive" }],
    [["rules", selector], { "background-color": `token(${role}-hover) !important` }],
  ];
}

/** Some of daisyUI's fills are as dark as a dark page. A role's fill must stand out there, and a plain token need not. */
const asPlainTokens = (role: string, light: string, dark: string): Change[] => [
  [["colors", role], false],
  [["dark", "colors", role], undefined],
  [["tokens", role], { light, dark }],
  [["tokens", `${role}-foreground`], { from: role, label: true }],
  [["tokens", `${role}-text`], { from: role }],
];

class Fitting {
  theme: Theme;
  private readonly done: [token: string, mode: ModeName][] = [];

  constructor(
    public config: Draft,
    private readonly colors: Colors,
    private readonly solve: Solve,
  ) {
    this.theme = solve(config);
  }

  private distance(token: string, mode: ModeName, theme = this.theme): number {
    return compare(theme, token, mode, this.colors[mode].get(token) as Rgb).distance;
  }

  private tolerance(token: string): number {
    const { roles } = this.theme.output;
    const [, under] = /^(.*)-(foreground|content)$/.exec(token) ?? [];
    if (under && (roles.includes(under) || under === "sidebar-primary")) return NEAR.label;
    if (roles.includes(token) || token.endsWith("border")) return NEAR.fill;
    return under || /foreground|ring|input|chart|primary/.test(token) ? NEAR.ink : NEAR.background;
  }

  private attempt(changes: Change[]): { config: Draft; theme: Theme } | undefined {
    const config = changes.reduce((draft, [path, value]) => setIn(draft, path, value), this.config);
    try {
      return { config, theme: this.solve(config) };
    } catch (error) {
      if (error instanceof HueproofError) return undefined;
      throw error;
    }
  }

  /** Makes a change if it brings a token plainly nearer in these modes, and takes no earlier one away. */
  private improve(
    token: string,
    modes: readonly ModeName[],
    changes: Change[],
    gain = this.tolerance(token) / 2,
  ): void {
    const next = this.attempt(changes);
    if (!next) return;
    const loss = (name: string, mode: ModeName): number =>
      this.distance(name, mode, next.theme) - this.distance(name, mode);
    const harms = ([name, mode]: [string, ModeName]): boolean =>
      loss(name, mode) > 0.3 && this.distance(name, mode, next.theme) > this.tolerance(name);
    if (
      modes.some((mode) => loss(token, mode) < -gain) &&
      ![...this.done, ...modes.map((mode): [string, ModeName] => [token, mode])].some(harms)
    )
      Object.assign(this, next);
  }

  private farModes(token: string, limit = this.tolerance(token)): ModeName[] {
    return MODES.filter((mode) => this.colors[mode].has(token) && this.distance(token, mode) > limit);
  }

  private hex(token: string, mode: ModeName): string {
    return toHex(this.colors[mode].get(token) as Rgb);
  }

  /** Sets a token to the app's color or, if that fails a pair, to the nearest that passes. */
  private pin(token: string, mode: ModeName): void {
    const path = ["tokens", token, mode];
    const color = this.colors[mode].get(token) as Rgb;
    const shown = toHex(alphaOf(color) < 1 ? opaque(color, this.theme, mode) : color);
    // The solver may move a mix, as it may not a color.
    const mix = { between: [shown, shown] };
    if (/primary-(foreground|content)$/.test(token)) {
      // A label on the brand must be free to move with it, and one that failed is better made anew.
      if (this.attempt([[path, shown]])) this.improve(token, [mode], [[path, mix]]);
      return;
    }
    const mended = this.attempt([[path, mix]]);
    const nearest = mended ? [toHex(compare(mended.theme, token, mode, color).after), mix] : [];
    // A fixed color with little contrast to spare would fade every tint toward the page.
    const fadesTints = ({ theme }: { theme: Theme }): boolean =>
      this.tolerance(token) === NEAR.ink &&
      theme[mode]["primary-soft-hover"] !== this.theme[mode]["primary-soft-hover"];
    const value = [toHex(color), ...nearest].find((one) => {
      const next = this.attempt([[path, one]]);
      return next && !fadesTints(next);
    });
    if (value) this.improve(token, [mode], [[path, value]]);
  }

  private fitRole(role: string, hasShadcnHover: boolean): void {
    // `colors.neutral` would repaint Tailwind's own neutral palette.
    const isSettable = role !== "neutral";
    for (const mode of isSettable ? MODES : []) {
      if (!this.farModes(role).includes(mode)) continue;
      const key = role === "primary" ? ["color"] : ["colors", role];
      // The app's own color is worth writing even where it only does as well, since it is what the user will edit.
      this.improve(
        role,
        [mode],
        [[mode === "dark" ? [mode, ...key] : key, this.hex(role, mode)]],
        mode === "dark" ? undefined : -0.3,
      );
    }
    const far = this.farModes(role, BUTTON_MOVE).filter((mode) => role === "primary" || mode === "light");
    if (hasShadcnHover && far.length) this.improve(role, far, solidHover(role));
    if (
      role !== "primary" &&
      `${role}-content` in this.theme.light &&
      this.farModes(role, BUTTON_MOVE).includes("dark")
    )
      this.improve(role, MODES, asPlainTokens(role, this.hex(role, "light"), this.hex(role, "dark")));
    for (const mode of this.farModes(role, isSettable ? BUTTON_MOVE : undefined)) this.pin(role, mode);
  }

  private fitToken(token: string): void {
    const modes = MODES.filter((mode) => this.colors[mode].has(token));
    // Text that is as dark as a gray brand must not follow that brand to a new color.
    const mayFollow = (other: string): boolean =>
      !this.theme.output.roles.includes(other) || !token.includes("foreground");
    const twin = this.done.find(
      ([other]) =>
        mayFollow(other) &&
        modes.every((mode) => this.colors[mode].get(other) === this.colors[mode].get(token)),
    );
    // It already has its twin's color, which may have been mended.
    if (twin && modes.every((mode) => this.theme[mode][twin[0]] === this.theme[mode][token])) return;
    if (twin && this.farModes(token).length)
      this.improve(token, modes, [[["tokens", token], { from: twin[0] }]]);
    const { tokens = {} } = this.config as { tokens?: Record<string, object> };
    if (!("from" in (tokens[token] ?? {}))) for (const mode of this.farModes(token)) this.pin(token, mode);
  }

  fit(token: string, hasShadcnHover: boolean): void {
    if (!(token in this.theme.light)) return;
    if (this.theme.output.roles.includes(token)) this.fitRole(token, hasShadcnHover);
    else this.fitToken(token);
    for (const mode of MODES) if (this.colors[mode].has(token)) this.done.push([token, mode]);
  }
}

/** Adds to a config, one token at a time, only what brings its theme nearer to `colors`. */
export function fit(config: Draft, colors: Colors, solve: Solve, hasShadcnHover = false): Draft {
  const fitting = new Fitting(config, colors, solve);
  for (const token of colors.light.keys()) fitting.fit(token, hasShadcnHover);
  return fitting.config;
}
