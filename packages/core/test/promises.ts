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

const PAGES = ["surface", "surface-raised", "surface-sunken"];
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
    edges: ["border-strong", "ring", ...names.map((role) => `${role}-border`)],
  };
}

/** The kinds of measure that a tuned config may miss with a note. */
const NOTED = /^(state|status|danger)/;

export const ratioOf = (a: number, b: number) => (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);

export const distance = (x: Point, y: Point) =>
  100 * Math.sqrt((x[0] - y[0]) ** 2 + (x[1] - y[1]) ** 2 + (x[2] - y[2]) ** 2);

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
    const least = (name: string) => {
      const y = this.judge.luminance(tokens[name]);
      return ratioOf(y, Math.min(Math.max(y, darkest), lightest));
    };
    for (const name of this.names.text) this.measure("text", name, least(name));
    this.measure("subtle", "foreground-subtle", least("foreground-subtle"));
    for (const name of this.names.edges) this.measure("edge", name, least(name));
  }

  private fills(tokens: Record<string, string>) {
    const { luminance, oklab } = this.judge;
    const surface = luminance(tokens.surface);
    for (const { states, label } of this.names.roles) {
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
    for (const { ramp } of this.names.roles) {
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
      // The steps are in order, so these three are the hardest of the pairs.
      for (const [text, under] of [
        [7, 1],
        [3, 9],
        [4, 10],
      ]) {
        const [a, b] = [light[ramp[text]], light[ramp[under]]];
        this.measure("rampPair", ramp[text], ratioOf(this.judge.luminance(a), this.judge.luminance(b)));
      }
    }
    this.require(
      this.names.roles[0].ramp.some((name) => light[name] === brand),
      "primary",
      "has a ramp without the brand",
    );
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
