// The solver's numeric kernel. The matrices are Björn Ottosson's, from the definition of OKLab.
import { BLACK, fromLinear, LINEAR, type Rgb, WHITE } from "./rgb";
import { luminance, weigh } from "./wcag";

export interface Lab {
  l: number;
  a: number;
  b: number;
}

/** A color with the coordinates that the solver steers by. */
export interface Lch extends Readonly<Lab> {
  readonly rgb: Rgb;
  readonly c: number;
  /** Degrees, in −180…180. */
  readonly h: number;
  /** The cube root of luminance: OKLab lightness for a gray, and what contrast depends on for any color. */
  readonly tone: number;
}

const RADIANS = Math.PI / 180;

/** Hues are painted to the nearest of this many in a turn, which is finer than 8 bits can show. */
const TURN = 4096;
const COSINES = /* @__PURE__ */ new Float64Array(TURN).map((_, i) => Math.cos((2 * Math.PI * i) / TURN));

const cubed = (value: number): number => value * value * value;

export function linearToLab(r: number, g: number, b: number): Lab {
  const l = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
  const m = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
  const s = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
  return {
    l: 0.2104542553 * l + 0.793617785 * m - 0.0040720468 * s,
    a: 1.9779984951 * l - 2.428592205 * m + 0.4505937099 * s,
    b: 0.0259040371 * l + 0.7827717662 * m - 0.808675766 * s,
  };
}

export const toLab = (color: Rgb): Lab =>
  linearToLab(LINEAR[(color >> 16) & 255], LINEAR[(color >> 8) & 255], LINEAR[color & 255]);

/** Recent results, each in the slot that its color hashes to. The two modes, and most themes, share many colors. */
const known: Lch[] = [];

export function toLch(rgb: Rgb): Lch {
  const slot = (rgb >>> 0) % 251;
  if (known[slot]?.rgb === rgb) return known[slot];
  const { l, a, b } = toLab(rgb);
  const c = Math.sqrt(a * a + b * b);
  known[slot] = {
    l,
    a,
    b,
    rgb,
    c: c < 1e-5 ? 0 : c,
    h: Math.atan2(b, a) / RADIANS,
    tone: Math.cbrt(luminance(rgb)),
  };
  return known[slot];
}

/** Euclidean distance in OKLab × 100. */
export const deltaE = (x: Lab, y: Lab): number =>
  100 * Math.sqrt((x.l - y.l) ** 2 + (x.a - y.a) ** 2 + (x.b - y.b) ** 2);

/**
 * The color of a hue at a tone (or, with `byLightness`, at an OKLCH lightness), with as much of `chroma` as
 * sRGB holds there.
 *
 * At a fixed hue and chroma-to-lightness ratio, linear RGB only scales with lightness, so reaching a
 * luminance takes one division and no search. Outside the gamut, the ratio at its edge is found by false
 * position (the Illinois method), mostly in two or three rounds.
 */
export function paint(level: number, chroma: number, hue: number, byLightness?: boolean): Rgb {
  // This near the gamut's edge, a straight line to it turns the hue by less than can be seen.
  const EDGE_TOLERANCE = 0.015;
  if (level <= 0) return BLACK;
  if (level >= 1) return WHITE;
  const cube = cubed(level);
  if (chroma <= 0) return fromLinear(cube, cube, cube);

  const angle = Math.round(hue * (TURN / 360));
  const cos = COSINES[angle & (TURN - 1)];
  const sin = COSINES[(angle - TURN / 4) & (TURN - 1)];
  // No sRGB color has a ratio above that of pure blue, 0.69.
  let ratio = Math.min(chroma / level, 0.7);
  let inner = 0;
  let innerExcess = -1;
  let outer = ratio;
  let outerExcess = 0;
  let wasOutside = false;
  for (let round = 0; ; round++) {
    let l = 1 + ratio * (0.3963377774 * cos + 0.2158037573 * sin);
    let m = 1 - ratio * (0.1055613458 * cos + 0.0638541728 * sin);
    let s = 1 - ratio * (0.0894841775 * cos + 1.291485548 * sin);
    l = cubed(l);
    m = cubed(m);
    s = cubed(s);
    const r = 4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s;
    const g = -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s;
    const b = -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s;
    const gray = byLightness ? 1 : weigh(r, g, b);
    // How far the color lies from the gray of its level, as a share of the way to the gamut's edge.
    const reach = Math.max(gray - Math.min(r, g, b), ((Math.max(r, g, b) - gray) * cube) / (1 - cube)) / gray;
    const excess = reach >= 0 && reach < 3 ? reach - 1 : 2;
    const isInside = round === 0 && excess <= 0;
    if (isInside || Math.abs(excess) < EDGE_TOLERANCE || round > 12) {
      const keep = isInside ? 1 : 1 / reach;
      const scale = (keep * cube) / gray;
      const lift = cube * (1 - keep);
      return fromLinear(lift + r * scale, lift + g * scale, lift + b * scale);
    }
    // Halving the excess at the end that stays put keeps a curved gamut from stalling the search.
    if (excess > 0) {
      outer = ratio;
      outerExcess = excess;
      if (wasOutside) innerExcess /= 2;
    } else {
      inner = ratio;
      innerExcess = excess;
      if (!wasOutside) outerExcess /= 2;
    }
    wasOutside = excess > 0;
    ratio = inner + ((outer - inner) * innerExcess) / (innerExcess - outerExcess);
  }
}

/**
 * A gradient in OKLab is a cubic Bézier curve in linear sRGB, and so lies within the hull of its ends and two control
 * points. This gives the one that is nearer to `from`. With both ends alike it is that color itself.
 */
export function controlPoint(from: Lab, to: Lab): number[] {
  const cone = (a: number, b: number): number => {
    const root = from.l + a * from.a + b * from.b;
    return root * root * (to.l + a * to.a + b * to.b);
  };
  const l = cone(0.3963377774, 0.2158037573);
  const m = cone(-0.1055613458, -0.0638541728);
  const s = cone(-0.0894841775, -1.291485548);
  return [
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  ];
}

export const fromLch = (l: number, c: number, h: number): Rgb => paint(l, c, h, true);

/** Like `paint`, but moved as little as needed for the rounded color's luminance to lie in `low…high`. */
export function paintWithin(tone: number, chroma: number, hue: number, low: number, high: number): Rgb {
  const cube = cubed(tone);
  let level = cube < low ? Math.cbrt(low) : cube > high ? Math.cbrt(high) : tone;
  for (let round = 1; ; round++) {
    const color = paint(level, chroma, hue);
    const y = luminance(color);
    if ((y >= low && y <= high) || round > 20) return color;
    // The stride grows because 8-bit values lie far apart in tone near black.
    level += (y < low ? 0.0007 : -0.0007) * round;
  }
}

/** The chroma to give `paint` so that a color keeps its OKLCH chroma at another tone. */
export const chromaAtTone = ({ c, l, tone }: Lch): number => c && (c * tone) / l;

/** The color itself if its luminance lies in `low…high`, or else the nearest of its hue that does. */
export function within(color: Lch, low: number, high: number): Rgb {
  const y = luminance(color.rgb);
  return y >= low && y <= high ? color.rgb : paintWithin(color.tone, chromaAtTone(color), color.h, low, high);
}
