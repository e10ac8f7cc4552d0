// The promises of a theme, written out again apart from the solver and its contract data.
// The tests check them with colorjs.io as the judge, and the sweep with a quicker judge of its own.

export type Point = readonly number[];

export interface Judge {
  luminance(color: string): number;
  oklab(color: string): Point;
  /** OKLab as seen with protanopia, deuteranopia and tritanopia. */
  dichromat(color: string): Point[];
}

interface Modes {
  light: Record<string, string>;
  dark: Record<string, string>;
  notes: { token: string; mode: string }[];
  output: { roles: string[] };
}

/** What a config other than the default changes in the promises. */
export interface Terms {
  /** The ratio of labels, if it is not that of text. */
  label?: number;
  natural?: boolean;
  /** Whether other settings are in play. The brand may then move, and a gap may close, each with a note. */
  isTuned?: boolean;
}

/** Machado, Oliveira and Fernandes (2009), severity 1, for linear RGB. */
export const MACHADO = [
  [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
];

const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];

const UNDER_HOVER = ["surface", "surface-raised", "surface-overlay"];
const PAGES = [...UNDER_HOVER, "surface-sunken", "surface-hover"];
const STATUS = ["success", "warning", "danger"];

function namesOf(names: string[]) {
  const roles = names.map((role) => ({
    states: [role, `${role}-hover`, `${role}-active`],
    label: `${role}-foreground`,
    ramp: STEPS.map((step) => `${role}-${step}`),
  }));
  return {
    roles,
    quiet: [...PAGES, ...names.flatMap((role) => [`${role}-soft`, `${role}-soft-hover`])],
    text: ["foreground", "foreground-muted", ...names.map((role) => `${role}-text`)],
    alerts: names
      .filter((role) => /^(danger|destructive|error|warning)$/.test(role))
      .map((role) => `${role}-text`),
    edges: ["border-strong", "ring", ...names.map((role) => `${role}-border`)],
  };
}

/** The kinds of measure that a tuned config may miss with a note. */
const NOTED = /^(state|status|danger|hover|overlay)/;

export const ratioOf = (a: number, b: number) => (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);

export const distance = (x: Point, y: Point) =>
  100 * Math.sqrt((x[0] - y[0]) ** 2 + (x[1] - y[1]) ** 2 + (x[2] - y[2]) ** 2);

const TRANSLUCENT = /^#[\da-f]{6}(?!00|ff)[\da-f]{2}$/;

/** Points along a gradient. They crowd at the fill, which may have no contrast to spare. */
const SHARES = Array.from({ length: 20 }, (_, i) => ((i + 1) / 20) ** 2);

const clip = (value: number) => Math.min(1, Math.max(0, value));

/** The luminance on an sRGB screen of a mix of two colors in OKLab. */
export function luminanceBetween(from: Point, to: Point, share: number): number {
  const lightness = from[0] + (to[0] - from[0]) * share;
  const a = from[1] + (to[1] - from[1]) * share;
  const b = from[2] + (to[2] - from[2]) * share;
  const x = lightness + 0.39633778 * a + 0.21580376 * b;
  const y = lightness - 0.10556135 * a - 0.06385417 * b;
  const z = lightness - 0.08948418 * a - 1.29148555 * b;
  const long = x * x * x;
  const medium = y * y * y;
  const short = z * z * z;
  return (
    0.2126 * clip(4.07674166 * long - 3.30771159 * medium + 0.23096993 * short) +
    0.7152 * clip(-1.268438 * long + 2.6097574 * medium - 0.3413194 * short) +
    0.0722 * clip(-0.00419609 * long - 0.70341861 * medium + 1.7076147 * short)
  );
}

/** What each kind of measure must exceed. */
export const floors = (ratio: number, label = ratio) => ({
  text: ratio,
  label,
  subtle: 4.5,
  edge: 3,
  darkFill: 3,
  stateRatio: 1.1,
  stateDistance: 2,
  statusGap: 6,
  dangerGap: 5,
  mutedGap: 5,
  rampStep: 1,
  rampPair: 4.5,
  hoverGap: 2,
  overlayLift: 1,
  gradient: label,
});

export type Kind = keyof ReturnType<typeof floors>;

/** Checks themes, and keeps the lowest value that it has seen of each kind. */
export class Inspector {
  judge: Judge;
  floors: Record<Kind, number>;
  lowest: Record<Kind, number>;
  private faults: string[] = [];
  private mode = "";
  private terms: Terms;
  private names = namesOf([]);
  /** By role, the last ramp that had no fault. */
  private soundRamps: string[][] = [];
  private notes: Modes["notes"] = [];

  constructor(judge: Judge, ratio: number, terms: Terms = {}) {
    this.judge = judge;
    this.terms = terms;
    this.floors = floors(ratio, terms.label);
    this.lowest = Object.fromEntries(
      Object.keys(this.floors).map((kind) => [kind, Number.MAX_VALUE]),
    ) as Record<Kind, number>;
  }

  /** The promises that a brand's theme breaks. */
  inspect(brand: string, theme: Modes): string[] {
    this.faults = [];
    this.notes = theme.notes;
    if (!this.names.roles.length) this.names = namesOf(theme.output.roles);
    for (const mode of ["light", "dark"] as const) {
      this.mode = mode;
      this.page(theme[mode]);
      this.fills(theme[mode]);
      this.gaps(theme[mode]);
      this.layers(theme[mode]);
      this.gradient(theme[mode]);
      this.errors(theme[mode]);
      this.require(theme[mode].brand === brand, "brand", "is not the input");
    }
    this.mode = "light";
    this.ramps(brand, theme);
    this.brand(brand, theme);
    return this.faults;
  }

  private brand(brand: string, { light, dark }: Modes) {
    const { luminance, oklab } = this.judge;
    const { natural, isTuned } = this.terms;
    const { label } = this.floors;
    const isWhite = light["primary-foreground"] === "#ffffff";
    const move = light.primary === brand ? 0 : distance(oklab(brand), oklab(light.primary));
    if (move && !isTuned) {
      const y = luminance(brand);
      // Judges differ by 0.02% on a ratio, so a label that passes by less than 0.06% is not counted on.
      const hadTo = Math.max(ratioOf(y, 0), ratioOf(y, 1)) < label * 1.0006;
      this.require(hadTo || (!!natural && isWhite && move <= 5.5), "primary", "moved, though a label passes");
      this.require(
        this.notes.some(({ token, mode }) => token === "primary" && mode === "light"),
        "primary",
        "moved with no note",
      );
    }
    if (natural && !isTuned && ratioOf(luminance(light.primary), luminance(dark.surface)) > 3.002) {
      for (const name of ["primary", "primary-foreground"])
        this.require(light[name] === dark[name], name, "differs between the modes");
    }
  }

  private require(holds: boolean, token: string, fault: string) {
    if (!holds) this.faults.push(`${this.mode} ${token} ${fault}`);
  }

  private measure(kind: Kind, token: string, value: number) {
    const isMissed = !(value > this.floors[kind]);
    if (
      isMissed &&
      this.terms.isTuned &&
      NOTED.test(kind) &&
      this.notes.some(({ mode }) => mode === this.mode)
    )
      return;
    if (value < this.lowest[kind]) this.lowest[kind] = value;
    if (isMissed) this.require(false, token, `has ${kind} ${value.toFixed(4)}`);
  }

  private page(tokens: Record<string, string>) {
    let [darkest, lightest] = [1, 0];
    for (const name of this.names.quiet) {
      const y = this.judge.luminance(tokens[name]);
      darkest = Math.min(darkest, y);
      lightest = Math.max(lightest, y);
    }
    // The nearest background is the hardest. A color among the backgrounds counts as 1:1.
    const measureAll = (kind: Kind, names: string[]) => {
      let [least, worst] = [Infinity, ""];
      for (const name of names) {
        const y = this.judge.luminance(tokens[name]);
        const ratio = ratioOf(y, Math.min(Math.max(y, darkest), lightest));
        if (!(ratio >= least)) {
          least = ratio;
          worst = name;
        }
      }
      this.measure(kind, worst, least);
    };
    measureAll("text", this.names.text);
    measureAll("subtle", ["foreground-subtle"]);
    measureAll("edge", this.names.edges);
  }

  private fills(tokens: Record<string, string>) {
    const { luminance, oklab } = this.judge;
    const surface = luminance(tokens.surface);
    for (const { states, label } of this.names.roles) {
      const ink = luminance(tokens[label]);
      const [fill, hover, active] = [tokens[states[0]], tokens[states[1]], tokens[states[2]]];
      const [y0, y1, y2] = [luminance(fill), luminance(hover), luminance(active)];
      const middle = oklab(hover);
      this.measure("label", label, Math.min(ratioOf(ink, y0), ratioOf(ink, y1), ratioOf(ink, y2)));
      this.measure("stateRatio", states[1], ratioOf(y0, y1));
      this.measure("stateRatio", states[2], ratioOf(y1, y2));
      this.measure("stateDistance", states[1], distance(oklab(fill), middle));
      this.measure("stateDistance", states[2], distance(middle, oklab(active)));
      this.require(y0 < y1 === y1 < y2, states[2], "turns back");
      if (this.mode === "dark") this.measure("darkFill", states[0], ratioOf(y0, surface));
    }
  }

  private gaps(tokens: Record<string, string>) {
    const { oklab, dichromat } = this.judge;
    const seen = STATUS.map((name) => [oklab(tokens[name]), ...dichromat(tokens[name])]);
    for (let i = 0; i < 3; i++) {
      for (let vision = 0; vision < 4; vision++)
        this.measure("statusGap", STATUS[i], distance(seen[i][vision], seen[(i + 1) % 3][vision]));
    }
    this.measure("dangerGap", "danger", distance(seen[2][0], oklab(tokens.primary)));
    this.measure(
      "mutedGap",
      "foreground-muted",
      distance(oklab(tokens.foreground), oklab(tokens["foreground-muted"])),
    );
  }

  private layers(tokens: Record<string, string>) {
    const { luminance, oklab } = this.judge;
    const hover = oklab(tokens["surface-hover"]);
    for (const name of UNDER_HOVER)
      this.measure("hoverGap", "surface-hover", distance(hover, oklab(tokens[name])));
    if (this.mode === "dark") {
      const lift =
        (luminance(tokens["surface-overlay"]) + 0.05) / (luminance(tokens["surface-raised"]) + 0.05);
      this.measure("overlayLift", "surface-overlay", lift);
    }
    this.require(TRANSLUCENT.test(tokens.scrim), "scrim", "is not translucent");
  }

  private gradient(tokens: Record<string, string>) {
    const { luminance, oklab } = this.judge;
    const label = luminance(tokens["primary-foreground"]);
    const [from, to] = [oklab(tokens.primary), oklab(tokens["primary-gradient"])];
    let least = Infinity;
    for (const share of SHARES) least = Math.min(least, ratioOf(label, luminanceBetween(from, to, share)));
    this.measure("gradient", "primary-gradient", least);
    if (!this.terms.isTuned) this.require(distance(from, to) > 1, "primary-gradient", "is flat");
  }

  /** An error's text is apart from a link's, or a note says that it is not. Either way it is red. */
  private errors(tokens: Record<string, string>) {
    const { oklab } = this.judge;
    const link = oklab(tokens["primary-text"]);
    for (const name of this.names.alerts) {
      const point = oklab(tokens[name]);
      const isNoted = () => this.notes.some(({ token, mode }) => token === name && mode === this.mode);
      this.require(distance(link, point) > 4 || isNoted(), name, "looks like a link, with no note");
      if (name !== "danger-text" || this.terms.isTuned) continue;
      const [, a, b] = point;
      // A hue from 5° to 37°, with some chroma.
      this.require(b > 0.087 * a && b < 0.754 * a && a * a + b * b > 0.07 ** 2, name, "is not red");
    }
  }

  private ramps(brand: string, { light, dark }: Modes) {
    for (const [i, { ramp }] of this.names.roles.entries()) {
      const colors = ramp.map((name) => light[name]);
      for (let step = 0; step < ramp.length; step++)
        this.require(colors[step] === dark[ramp[step]], ramp[step], "differs between the modes");
      // Most themes share the ramps of their status roles, and the same strings measure the same.
      if (this.soundRamps[i]?.every((color, step) => color === colors[step])) continue;
      const { length } = this.faults;
      this.ramp(ramp, colors);
      if (this.faults.length === length) this.soundRamps[i] = colors;
    }
    this.require(
      this.names.roles[0].ramp.some((name) => light[name] === brand),
      "primary",
      "has a ramp without the brand",
    );
  }

  private ramp(names: string[], colors: string[]) {
    const ys = colors.map(this.judge.luminance);
    let lightnessBefore = 2;
    for (let step = 0; step < names.length; step++) {
      const lightness = this.judge.oklab(colors[step])[0];
      this.measure("rampStep", names[step], ((step ? ys[step - 1] : 2) + 0.05) / (ys[step] + 0.05));
      this.require(lightness < lightnessBefore, names[step], "is no darker in OKLab");
      lightnessBefore = lightness;
    }
    // The steps are in order, so these three are the hardest of the pairs.
    this.measure("rampPair", names[7], ratioOf(ys[7], ys[1]));
    this.measure("rampPair", names[3], ratioOf(ys[3], ys[9]));
    this.measure("rampPair", names[4], ratioOf(ys[4], ys[10]));
  }
}

/** Whether a theme has a generated red, pink, violet or blue under a dark label in light mode. */
export function hasDarkLabelOnDeepHue({ luminance, oklab }: Judge, { light, output }: Modes): boolean {
  return ["secondary", "tertiary", "accent", "danger", "info"].some((role) => {
    if (!output.roles.includes(role) || luminance(light[`${role}-foreground`]) > 0.5) return false;
    const [, a, b] = oklab(light[role]);
    const hue = (Math.atan2(b, a) * 180) / Math.PI;
    return Math.hypot(a, b) > 0.03 && hue > -130 && hue < 45;
  });
}
