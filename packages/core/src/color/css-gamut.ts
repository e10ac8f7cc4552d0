// The gamut mapping of CSS Color 4. colorjs.io has it too, in a module that pulls in a dozen color spaces.
import type ColorSpace from "colorjs.io/src/ColorSpace.js";
import OKLab from "colorjs.io/src/spaces/oklab.js";
import { clamp } from "./math";

type Coords = [number, number, number];

/** The just noticeable difference in OKLab, and the precision of the search, as the specification sets them. */
const NOTICEABLE = 0.02;
const PRECISION = 0.0001;

/** An OKLab color in an RGB space, with its chroma lowered until clipping it is not noticeable. */
export function mapToGamut([l, a, b]: Coords, space: ColorSpace): Coords {
  if (l >= 1 || l <= 0) return l > 0 ? [1, 1, 1] : [0, 0, 0];
  const chroma = Math.hypot(a, b);
  let clipped: Coords = [0, 0, 0];
  /** Clips the color at a chroma, and gives how far that moves it. */
  const clipAt = (tried: number): number => {
    const wanted: Coords = [l, (a * tried) / chroma, (b * tried) / chroma];
    clipped = OKLab.to(space, wanted).map((value) => clamp(value ?? 0)) as Coords;
    return Math.hypot(...space.to(OKLab, clipped).map((value, i) => (value ?? 0) - wanted[i]));
  };
  if (clipAt(chroma) < NOTICEABLE) return clipped;
  for (let [low, high] = [0, chroma]; high - low > PRECISION; ) {
    const middle = (low + high) / 2;
    const spare = NOTICEABLE - clipAt(middle);
    if (spare <= 0) high = middle;
    else if (spare < PRECISION) break;
    else low = middle;
  }
  return clipped;
}
