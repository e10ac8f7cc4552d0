// Finds a short config whose theme has an app's colors, wherever the contract allows them, and follows another brand.
import type { Theme } from "@hueproof/core";
import { hueGap, luminance, over, type Rgb, ratioOf, toHex, toLch, WHITE } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { type Change, compare, type Draft, Fitting, NEAR, type Solve } from "./fitting";
import { type Colors, MODES } from "./look";
import { distance, fillsOf, GRAY, isShadeOf, type Shades, STATUS } from "./shades";

/** What the fit must know of a kit and of how the app uses it. */
export interface Habits {
  /** The token that is the page's background. */
  page: string;
  /** The kit's pairs that an app need not paint, each with whether this one does. */
  pairs: Record<string, boolean>;
  /** In ΔE, how far a fill other than the brand's may move for its label. */
  buttonMove?: number;
  /** For a painted pair, changes that mend it another way than by moving a color. */
  remedies?: Record<string, Change[]>;
  /** Pairs that the app paints and the preset does not prove, by name. Each that passes today is to pass under any brand. */
  ownPairs?: Record<string, object>;
  /** A chart's colors, with the changes that free them of their promise. */
  series?: { tokens: string[]; isPainted: boolean; release: Change[] };
  /** For a role, the changes that make it plain tokens, which need not stand out from a dark page. */
  asPlain?(role: string): Change[] | undefined;
}

const AA = 4.5;

/** In ΔE. A fill that would move further for its label takes another label. */
const BUTTON_MOVE = 5.5;

/** Brands as unlike each other as can be. A config that takes these takes others. */
const OTHER_BRANDS = ["#f97316", "#15803d", "#111111", "#ffe629", "#4338ca"];

/** In ΔE. Two series of a chart that are nearer than this look like one. */
const APART = 5;

const LABEL = /^(.*)-(foreground|content)$/;

/** The app's colors, less each role's label that fails on its fill. The theme chooses those. */
function withoutFailedLabels(colors: Colors, roles: string[]): Colors {
  const kept = (mode: ModeName): Colors[ModeName] =>
    new Map(
      [...colors[mode]].filter(([token, label]) => {
        const [, role = ""] = LABEL.exec(token) ?? [];
        const fill = roles.includes(role) ? colors[mode].get(role) : undefined;
        return fill === undefined || ratioOf(luminance(over(label, fill & WHITE)), luminance(fill)) >= AA;
      }),
    );
  return { light: kept("light"), dark: kept("dark") };
}

class Fit extends Fitting {
  constructor(
    config: Draft,
    private readonly all: Colors,
    solve: Solve,
    private readonly habits: Habits,
    private readonly shades?: Shades,
  ) {
    super(config, withoutFailedLabels(all, solve(config).output.roles), solve);
  }

  private isRole(token: string): boolean {
    return this.theme.output.roles.includes(token);
  }

  private shadeFor(token: string, color: Rgb): object | undefined {
    const follows = token === "primary" || (!STATUS.test(token) && isShadeOf(fillsOf(this.all), color));
    return follows ? this.shades?.derived(color) : undefined;
  }

  /** A value that the solver may move if it fails, as it may not a plain color. */
  private movable(token: string, mode: ModeName): unknown {
    const color = this.colors[mode].get(token) as Rgb;
    return this.shadeFor(token, color) ?? { between: [toHex(color), toHex(color)] };
  }

  /** The token whose color this one has in a mode, and should go on having. */
  private twinOf(token: string, mode: ModeName): string | undefined {
    const has = (other: string): boolean => this.all[mode].get(other) === this.all[mode].get(token);
    const [, under] = LABEL.exec(token) ?? [];
    if (token === "primary" || under === "primary" || STATUS.test(token)) return undefined;
    // Text that is as dark as a gray brand must not follow that brand to a new color.
    if (!token.includes("foreground") && !under) return has("primary") ? "primary" : undefined;
    const isOnFill = under && this.all[mode].get(under) === this.all[mode].get("primary");
    return isOnFill && has("primary-foreground") ? "primary-foreground" : undefined;
  }

  private setPage(mode: ModeName): void {
    const color = this.colors[mode].get(this.habits.page);
    const shade = color === undefined ? undefined : this.shadeFor("surface", color & WHITE);
    if (shade)
      this.take([
        [[mode, "surface"], undefined],
        [["tokens", "surface", mode], shade],
      ]);
  }

  /** Offsets from the brand that may give the app's dark fill. They carry over to another brand better than a shade does. */
  private darkOffsets(target: Rgb): object[] {
    const [from, to] = [toLch(this.all.light.get("primary") as Rgb), toLch(target)];
    const offsets = (lightness: number, chroma = 0, hue = 0): object => ({
      from: "primary",
      ...Object.fromEntries(
        Object.entries({ lightness, chroma, hue })
          .map(([key, value]) => [key, Number(value.toFixed(key === "hue" ? 0 : 3))])
          .filter(([, value]) => value),
      ),
    });
    // The theme turns a dark gray light by itself, the lighter the darker it is.
    if (from.c < GRAY && to.c < GRAY)
      return [-0.04, 0.04, -0.1, 0.1, -0.2].map((lightness) => offsets(lightness));
    const turn = hueGap(from.h, to.h);
    const isNear = Math.abs(to.l - from.l) < 0.2 && Math.abs(to.c - from.c) < 0.06 && Math.abs(turn) < 15;
    return isNear ? [offsets(to.l - from.l, to.c - from.c, turn)] : [];
  }

  private setFill(role: string, mode: ModeName): void {
    const color = this.colors[mode].get(role) as Rgb;
    const shade = this.shadeFor(role, color & WHITE);
    const source = mode === "dark" ? ["dark", "colors", role] : ["colors", role];
    const exact = ["tokens", role, mode];
    const label = ["tokens", `${role}-foreground`, mode];
    if (role === "primary" && this.shades) {
      const offsets = mode === "dark" ? this.darkOffsets(color) : [];
      this.improve(offsets.map((value) => [[source, value]]));
      // With a shade, a new brand's dark fill would be as pale as the gray that it replaces.
      const isGray = fillsOf(this.all).every((fill) => toLch(fill).c < GRAY);
      if (mode === "dark" && !(isGray && this.distance(role, mode) < 3))
        this.improve([[[source, shade]], [[exact, shade]]]);
      return;
    }
    const value = shade ?? toHex(color & WHITE);
    const key = role === "primary" ? [...(mode === "dark" ? [mode] : []), "color"] : source;
    const own = this.all[mode].get(`${role}-foreground`);
    const labelled: Change[] = own === undefined ? [] : [[label, toHex(own)]];
    // `colors.neutral` would repaint Tailwind's own neutral palette.
    const free: Change = role === "neutral" ? [exact, this.movable(role, mode)] : [key, value];
    this.take([free]);
    if (own === undefined || this.colors[mode].has(`${role}-foreground`)) {
      const movable: Change = [exact, this.movable(role, mode)];
      // With no label of its own, a fill must stay free to make way for the one that the app writes on it.
      const fixed: Change[] = labelled.length ? [[exact, value], ...labelled] : [];
      this.improve([labelled, [movable], [movable, ...labelled], fixed]);
    } else if (role !== "primary") {
      // The label fails, and the fill makes way for it, unless it would then be another color.
      this.take(labelled);
      if (this.distance(role, mode) > (this.habits.buttonMove ?? BUTTON_MOVE))
        this.take([[label, undefined]]);
    }
  }

  private setRole(role: string): void {
    for (const mode of MODES) if (this.colors[mode].has(role)) this.setFill(role, mode);
    const plain = role !== "primary" && this.colors.dark.has(role) && this.habits.asPlain?.(role);
    if (!plain) return;
    const values = MODES.map((mode): Change => [["tokens", role, mode], this.movable(role, mode)]);
    const label = ["tokens", `${role}-foreground`];
    const labels = MODES.map(
      (mode): Change => [[...label, mode], this.valueAt([...label, mode]) ?? { from: role, label: true }],
    );
    const removal: Change[] = [
      [["colors", role], false],
      [["dark", "colors", role], undefined],
    ];
    this.improve([[...removal, ...plain, ...values, ...labels]], 3);
  }

  private setToken(token: string, mode: ModeName): void {
    const path = ["tokens", token, mode];
    const twin = this.twinOf(token, mode);
    const { tokens = {} } = this.config as { tokens?: Record<string, Record<string, unknown>> };
    if (typeof tokens[token]?.[mode] !== "string")
      this.take([[path, twin ? { from: twin } : this.movable(token, mode)]]);
    // Generated backgrounds make way for a plain color, where one that is free to move makes way for them.
    if (
      !twin &&
      !this.shadeFor(token, this.colors[mode].get(token) as Rgb) &&
      LABEL.exec(token)?.[1] !== "primary"
    )
      this.improve([[[path, toHex(this.colors[mode].get(token) as Rgb)]]]);
  }

  /** Whether two of a chart's colors, each moved until it passes, can no longer be told apart. */
  private mergesSeries(tokens: string[]): boolean {
    return MODES.some((mode) => {
      const moves = tokens.flatMap((token) => {
        const color = this.colors[mode].get(token);
        return color === undefined ? [] : compare(this.theme, token, mode, color);
      });
      return moves.some((a) =>
        moves.some((b) => distance(a.after, b.after) < Math.min(APART, distance(a.before, b.before) / 2)),
      );
    });
  }

  /** Leaves a chart's colors as they are, if the app paints none or would lose a series. */
  private releaseSeries(): void {
    const { tokens = [], isPainted, release = [] } = this.habits.series ?? {};
    if (isPainted && !this.mergesSeries(tokens)) return;
    if (!tokens.length || !tokens.every((token) => this.colors.light.has(token))) return;
    const modeOf = (mode: ModeName): ModeName => (this.colors[mode].size ? mode : "light");
    const values = tokens.flatMap((token) =>
      MODES.map((mode): Change => [["tokens", token, mode], this.movable(token, modeOf(mode))]),
    );
    this.take([...release, ...values]);
  }

  /** Brings back a color that passes, and has moved only with its twin or for the theme's own tints. */
  private hold(token: string, mode: ModeName): void {
    if (this.distance(token, mode) <= NEAR) return;
    const color = this.colors[mode].get(token) as Rgb;
    // A gray has no shades, so an offset is all that keeps such a twin with the brand.
    const follows = this.twinOf(token, mode) === "primary" && !this.shadeFor(token, color);
    const { before, after } = compare(this.theme, token, mode, color);
    const offset = { from: "primary", lightness: Number((toLch(before).l - toLch(after).l).toFixed(3)) };
    const own: Change = [["tokens", token, mode], follows ? offset : this.movable(token, mode)];
    const foreground = toHex(color);
    // The generated backgrounds make way for a hex color in a pair, and so for any color of its luminance.
    const room: Change = [
      ["pairs", `${mode}-${token}-room`],
      { foreground, background: "surface-sunken", ratio: token === "ring" ? 3 : "AA", mode },
    ];
    this.improve(/^(ring|foreground)$/.test(token) ? [[own], [own, room]] : [[own]]);
  }

  /** Takes each of the kit's pairs back that the app paints, or that moves nothing. */
  private restorePairs(): void {
    const { pairs, remedies = {} } = this.habits;
    for (const [key, isPainted] of Object.entries(pairs)) {
      const restored: Change[] = [[["pairs", key], undefined]];
      if (this.takeIfFree(restored) || !isPainted) continue;
      if (!(remedies[key] && this.take(remedies[key]))) this.take(restored);
    }
  }

  /** Leaves to the theme each token that it draws as the app does, and writes the rest as plain colors where it can. */
  private shorten(token: string, mode: ModeName): void {
    const path = ["tokens", token, mode];
    const value = this.valueAt(path) as { between?: unknown } | undefined;
    if (value === undefined || this.takeIfFree([[path, undefined]]) || !value.between) return;
    const color = this.colors[mode].get(token) as Rgb;
    const plain = toHex(
      this.distance(token, mode) <= NEAR ? color : compare(this.theme, token, mode, color).after,
    );
    // What lies on the brand must be free to move with it.
    if (!/primary-foreground$/.test(token)) this.takeIfFree([[path, plain]], OTHER_BRANDS);
  }

  run(): Draft {
    const tokens = [...this.all.light.keys()].filter((token) => token in this.theme.light);
    const forEach = (names: string[], action: (token: string, mode: ModeName) => void): void => {
      for (const token of names)
        for (const mode of MODES) if (this.colors[mode].has(token)) action(token, mode);
    };
    for (const mode of MODES) this.setPage(mode);
    const roles = tokens.filter((token) => this.isRole(token));
    const others = tokens.filter((token) => !roles.includes(token) && token !== this.habits.page);
    forEach(others, (token, mode) => this.setToken(token, mode));
    for (const role of roles) this.setRole(role);
    this.releaseSeries();
    // A label that fails, or is not known, is the theme's to choose, and a white one is worth a small move of the fill.
    const hasLabels = MODES.every(
      (mode) => !this.colors[mode].has("primary") || this.colors[mode].has("primary-foreground"),
    );
    this.improve(
      (hasLabels ? ["auto", "dark", "light"] : []).flatMap((label) =>
        [["label"], ...MODES.map((mode) => [mode, "label"])].map((path): Change[] => [[path, label]]),
      ),
    );
    for (const role of roles)
      if (this.isRole(role)) this.take([[["tokens", `${role}-text`], { from: role }]]);
    forEach(others, (token, mode) => this.hold(token, mode));
    this.restorePairs();
    for (const [key, pair] of Object.entries(this.habits.ownPairs ?? {}))
      this.takeIfFree([[["pairs", key], pair]], OTHER_BRANDS);
    forEach(others.toReversed(), (token, mode) => this.shorten(token, mode));
    for (const role of roles) this.takeIfFree([[["dark", "colors", role], undefined]]);
    return this.config;
  }
}

/** `config` has the app's brand and pages. Without `shades`, the colors are written as they are. */
export function fit(
  config: Draft,
  colors: Colors,
  solve: (config: Draft) => Theme,
  habits: Habits,
  shades?: Shades,
): Draft {
  const off = Object.fromEntries(Object.keys(habits.pairs).map((key) => [key, false]));
  // A kit's `-content` is a token that follows that label.
  const { roles } = solve(config).output;
  const standard = (token: string): string =>
    token.replace(/^(.*)-content$/, (name, role) => (roles.includes(role) ? `${role}-foreground` : name));
  const [light, dark] = MODES.map(
    (mode) => new Map([...colors[mode]].map(([token, color]) => [standard(token), color])),
  );
  const start = { ...config, pairs: { ...(config.pairs as object), ...off } };
  return new Fit(start, { light, dark }, solve, habits, shades).run();
}
