// The color that each role starts from: the brand, its harmony, the grays and the status colors.
import { naturalChroma, naturalLightness, warmth, yellowness } from "../color/hue";
import { clamp, hueGap } from "../color/math";
import { fromLch, type Lch, toLch } from "../color/oklab";
import { type Rgb, WHITE } from "../color/rgb";
import type { Settings } from "../config/settings";
import type { Derived } from "../config/types";
import { show } from "../error";
import { memo } from "../solver/memo";
import type { Solution } from "../solver/types";

/** Below this chroma a brand counts as gray, and gets tones in place of hues. */
const GRAY = 0.012;

/** Each status role's lightness, chroma and hue, and the hues in which it may look for room. */
export const STATUS = {
  success: [0.71, 0.165, 155, 145, 168],
  warning: [0.84, 0.165, 82, 68, 92],
  danger: [0.58, 0.215, 25, 8, 34],
  info: [0.6, 0.16, 249, 235, 258],
};

export type StatusName = keyof typeof STATUS;

export const isStatus = (name: string): name is StatusName => Object.hasOwn(STATUS, name);

/** A status role's hues in order of preference: its usual one, or the nearest allowed, and the range's ends. */
export function statusHues({ own }: Settings, name: StatusName): number[] {
  const [, , usual, ...standard] = STATUS[name];
  const [from, to] = own.statusHues?.[name] ?? standard;
  const span = to < from ? (to - from + 1440) % 360 : to - from;
  const middle = from + span / 2;
  // Rounding to 8 bits can turn a hue by a degree or two.
  const reach = Math.max(span / 2 - 2, 0);
  return [middle + clamp(hueGap(middle, usual), -reach, reach), middle - reach, middle + reach];
}

export function statusSource({ settings }: Solution, name: StatusName): Rgb {
  const [l, c] = STATUS[name];
  return fromLch(l, c * settings.saturation, statusHues(settings, name)[0]);
}

/** Reads a color that things are painted on or made from, which cannot be translucent. */
export function opaqueSource(solution: Solution, token: string, input: unknown): Rgb {
  const color = solution.read(input, "");
  if (color >>> 24 && !solution.notes.some((note) => note.message.includes(show(input)))) {
    solution.note(token, `The alpha of ${show(input)} was dropped: ${token} is opaque.`);
  }
  return color & WHITE;
}

/** A color that the user gave for a role, under `saturation`. */
export function givenSource(solution: Solution, role: string, input: unknown): Rgb {
  const color = opaqueSource(solution, role, input);
  const { saturation } = solution.settings;
  if (saturation === 1) return color;
  const { l, c, h } = toLch(color);
  return fromLch(l, c * saturation, h);
}

/** The mode's brand color, from which the harmony and the grays take their hue. */
export const base = memo(
  (solution): Lch => toLch(givenSource(solution, "primary", solution.settings.own.color)),
);

/** The chroma of a vivid color of this hue at this lightness. */
export function capacity(l: number, hue: number, natural = naturalLightness(hue)): number {
  return naturalChroma(hue) * Math.min(1, l / natural + 0.05, (1.3 * (1.02 - l)) / (1.02 - natural));
}

/**
 * The brand's counterpart at another hue. It stands as far from that hue's natural lightness as the brand
 * does from its own, but less so on the dark side, where a warm hue would turn to mud.
 */
function counterpart({ l, c, h }: Lch, offset: number): Rgb {
  const own = naturalLightness(h);
  const hue = h + offset;
  const natural = naturalLightness(hue);
  const follow = l > own ? 0.75 : 0.6 - 0.48 * warmth(hue);
  const lightness = Math.min(natural + (l - own) * follow, 0.92);
  const lift = yellowness(hue) * clamp(0.9 - lightness, 0, 0.075);
  const vividness = Math.min(c / capacity(l, h, own), 1.1);
  return fromLch(lightness + lift, vividness * capacity(lightness, hue, natural), hue);
}

/** How far in lightness the first, second… tone of a hue lies from it. They wrap around within 0.3–0.92. */
const TONE_SHIFTS = [0.15, -0.15, 0.3, 0.075];

function toneOf({ l, c, h }: Lch, nth: number): Rgb {
  const start = clamp(l, 0.3, 0.9);
  const shift = TONE_SHIFTS[nth] * (start > 0.62 ? -1 : 1);
  return fromLch(0.3 + ((start - 0.3 + shift + 0.62) % 0.62), c * 0.8, h);
}

/** The harmony's first four colors. It is empty for a gray, which has no hue to turn. */
const counterparts = memo((solution): Rgb[] => {
  const brand = base(solution);
  return brand.c < GRAY
    ? []
    : solution.settings.offsets.slice(0, 4).map((offset) => counterpart(brand, offset));
});

/** The source of `secondary` (0), `tertiary` (1) or `accent` (2). */
export function harmonySource(solution: Solution, nth: number): Rgb {
  const colors = counterparts(solution);
  if (nth < colors.length) return colors[nth];
  const extra = nth - colors.length;
  return colors.length && extra ? toneOf(toLch(colors[0]), 0) : toneOf(base(solution), extra);
}

export function gradientStop(solution: Solution, nth: number): Rgb {
  const colors = counterparts(solution);
  return colors.length ? colors[nth % colors.length] : toneOf(base(solution), nth);
}

/** The chroma of the generated neutral: a hint of the brand. */
function neutralChroma(solution: Solution): number {
  const { c, h } = base(solution);
  // A warm tint shows sooner than a cool one.
  return c < GRAY ? 0 : Math.min(c * 0.2, 0.02 * solution.settings.saturation) * (1 - 0.4 * warmth(h));
}

/** The hue of the grays, and their chroma on the page and in text. */
interface Grays {
  h: number;
  surface: number;
  foreground: number;
}

/** The offsets are those of a `neutral` that derives from itself. */
function graysAfter(solution: Solution, { hue = 0, chroma = 0 }: Partial<Derived> = {}): Grays {
  const { own, mode } = solution.settings;
  const neutral = solution.blueprint.roles.get("neutral");
  const hint = neutralChroma(solution);
  const { c, h } = neutral?.given
    ? solution.lch(neutral.source)
    : { c: hint && Math.max(hint + chroma, 0), h: base(solution).h + hue };
  // A gray has no hue for `tint` to strengthen.
  const tint = (neutral?.given ? c : base(solution).c) < 0.003 ? undefined : own.tint;
  return {
    h,
    surface: tint?.surface ?? (mode === "dark" ? Math.min(c * 0.6, 0.05) : Math.min(c * 0.2, 0.02)),
    foreground: tint?.foreground ?? Math.min(c, 0.05),
  };
}

export const grays = memo((solution) =>
  graysAfter(solution, solution.settings.own.colors?.neutral as Derived),
);

export function neutralSource(solution: Solution): Rgb {
  const { foreground, h } = graysAfter(solution);
  return fromLch(0.29, foreground, h - 20 * warmth(h));
}
