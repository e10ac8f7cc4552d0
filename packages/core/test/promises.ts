// The promises of a default theme, written out again apart from the solver and its contract data.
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
}

/** Machado, Oliveira and Fernandes (2009), severity 1, for linear RGB. */
export const MACHADO = [
  [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
];

const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];

const ROLES = [
  "primary",
  "secondary",
  "tertiary",
  "accent",
  "neutral",
  "success",
  "warning",
  "danger",
  "info",
].map((role) => ({
  states: [role, `${role}-hover`, `${role}-active`],
  label: `${role}-foreground`,
  soft: [`${role}-soft`, `${role}-soft-hover`],
  text: `${role}-text`,
  border: `${role}-border`,
  ramp: STEPS.map((step) => `${role}-${step}`),
}));

const QUIET = ["surface", "surface-raised", "surface-sunken", ...ROLES.flatMap(({ soft }) => soft)];
const TEXT = ["foreground", "foreground-muted", ...ROLES.map(({ text }) => text)];
const EDGES = ["border-strong", "ring", ...ROLES.map(({ border }) => border)];
const STATUS = ["success", "warning", "danger"];

export const ratioOf = (a: number, b: number) => (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);

export const distance = (x: Point, y: Point) =>
  100 * Math.sqrt((x[0] - y[0]) ** 2 + (x[1] - y[1]) ** 2 + (x[2] - y[2]) ** 2);

/** What each kind of measure must exceed. */
export const floors = (ratio: number) => ({
  text: ratio,
  label: ratio,
  edge: 3,
  darkFill: 3,
  stateRatio: 1.1,
  stateDistance: 2,
  statusGap: 6,
  dangerGap: 5,
  mutedGap: 5,
  rampStep: 1,
});

export type Kind = keyof ReturnType<typeof floors>;

/** Checks themes, and keeps the lowest value that it has seen of each kind. */
export class Inspector {
  judge: Judge;
  floors: Record<Kind, number>;
  lowest: Record<Kind, number>;
  private faults: string[] = [];
  private mode = "";

  constructor(judge: Judge, ratio: number) {
    this.judge = judge;
    this.floors = floors(ratio);
    this.lowest = Object.fromEntries(
      Object.keys(this.floors).map((kind) => [kind, Number.MAX_VALUE]),
    ) as Record<Kind, number>;
  }

  /** The promises that a brand's theme breaks. */
  inspect(brand: string, theme: Modes): string[] {
    this.faults = [];
    for (const mode of ["light", "dark"] as const) {
      this.mode = mode;
      this.page(theme[mode]);
      this.fills(theme[mode]);
      this.gaps(theme[mode]);
      this.require(theme[mode].brand === brand, "brand", "is not the input");
    }
    this.mode = "light";
    this.ramps(brand, theme);
    if (theme.light.primary !== brand) {
      const y = this.judge.luminance(brand);
      // Judges differ by 0.02% on a ratio, so a label that passes by less than 0.06% is not counted on.
      this.require(
        Math.max(ratioOf(y, 0), ratioOf(y, 1)) < this.floors.label * 1.0006,
        "primary",
        "moved, though a label passes",
      );
      this.require(
        theme.notes.some(({ token, mode }) => token === "primary" && mode === "light"),
        "primary",
        "moved with no note",
      );
    }
    return this.faults;
  }

  private require(holds: boolean, token: string, fault: string) {
    if (!holds) this.faults.push(`${this.mode} ${token} ${fault}`);
  }

  private measure(kind: Kind, token: string, value: number) {
    if (value < this.lowest[kind]) this.lowest[kind] = value;
    if (!(value > this.floors[kind])) this.require(false, token, `has ${kind} ${value.toFixed(4)}`);
  }

  private page(tokens: Record<string, string>) {
    let [darkest, lightest] = [1, 0];
    for (const name of QUIET) {
      const y = this.judge.luminance(tokens[name]);
      darkest = Math.min(darkest, y);
      lightest = Math.max(lightest, y);
    }
    // The nearest background is the hardest. A color among the backgrounds counts as 1:1.
    const least = (name: string) => {
      const y = this.judge.luminance(tokens[name]);
      return ratioOf(y, Math.min(Math.max(y, darkest), lightest));
    };
    for (const name of TEXT) this.measure("text", name, least(name));
    for (const name of EDGES) this.measure("edge", name, least(name));
  }

  private fills(tokens: Record<string, string>) {
    const { luminance, oklab } = this.judge;
    const surface = luminance(tokens.surface);
    for (const { states, label } of ROLES) {
      const ink = luminance(tokens[label]);
      const colors = states.map((name) => tokens[name]);
      const ys = colors.map(luminance);
      const points = colors.map(oklab);
      for (const y of ys) this.measure("label", label, ratioOf(ink, y));
      for (let i = 1; i < 3; i++) {
        this.measure("stateRatio", states[i], ratioOf(ys[i - 1], ys[i]));
        this.measure("stateDistance", states[i], distance(points[i - 1], points[i]));
      }
      this.require(ys[0] < ys[1] === ys[1] < ys[2], states[2], "turns back");
      if (this.mode === "dark") this.measure("darkFill", states[0], ratioOf(ys[0], surface));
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

  private ramps(brand: string, { light, dark }: Modes) {
    for (const { ramp } of ROLES) {
      let [before, lightnessBefore] = [2, 2];
      for (const name of ramp) {
        const color = light[name];
        const y = this.judge.luminance(color);
        const [lightness] = this.judge.oklab(color);
        this.measure("rampStep", name, (before + 0.05) / (y + 0.05));
        this.require(lightness < lightnessBefore, name, "is no darker in OKLab");
        this.require(color === dark[name], name, "differs between the modes");
        before = y;
        lightnessBefore = lightness;
      }
    }
    this.require(
      ROLES[0].ramp.some((name) => light[name] === brand),
      "primary",
      "has a ramp without the brand",
    );
  }
}
