// A line through colors, in one of the interpolation spaces.
import { hueGap, lerp } from "../color/math";
import { convert, fromRgb, toRgb } from "../color/parse";
import { channels, type Rgb, WHITE } from "../color/rgb";
import type { Color } from "../color/types";
import type { InterpolationSpace, PathOptions } from "../config/toolkit-types";

/** The color at a position from 0 to 1. */
export type Path = (position: number) => Rgb;

type Coords = Color["coords"];

/** The stretch between two colors. Each has coordinates of its own, as a gray takes the hue of either neighbor. */
interface Segment {
  from: Coords;
  to: Coords;
  length: number;
}

const HUE_INDEX: Partial<Record<InterpolationSpace, number>> = { oklch: 2, lch: 2, hsl: 0, hsluv: 0, hsv: 0 };

const RADIANS = Math.PI / 180;

const idOf = (space: InterpolationSpace): string => (space === "rgb" ? "srgb" : space);

// CAM16 sees sRGB's grays as slightly blue, so it is joined in its Cartesian form, where their hue does no harm.
function toCoords(color: Rgb, space: InterpolationSpace): Coords {
  const [x, y, z] = convert(fromRgb(color).coords, "srgb", idOf(space));
  return space === "cam16" ? [x, y * Math.cos(z * RADIANS), y * Math.sin(z * RADIANS)] : [x, y, z];
}

function fromCoords([x, y, z]: number[], space: InterpolationSpace): Rgb {
  const coords: Coords = space === "cam16" ? [x, Math.hypot(y, z), Math.atan2(z, y) / RADIANS] : [x, y, z];
  return toRgb({ space: idOf(space), coords, alpha: 1 });
}

/** The coordinates that say nothing about a color: a gray's hue, and the saturation of black and of HSL's white. */
function powerless(color: Rgb, space: InterpolationSpace): number[] {
  const hue = HUE_INDEX[space];
  // Within two 8-bit steps of gray, a hue is mostly rounding.
  if (hue === undefined || Math.max(...channels(color)) - Math.min(...channels(color)) > 2) return [];
  return hue === 0 && (color === 0 || (color === WHITE && space !== "hsv")) ? [hue, 1] : [hue];
}

function join(start: Rgb, end: Rgb, length: number, space: InterpolationSpace): Segment {
  const [from, to] = [toCoords(start, space), toCoords(end, space)];
  const [idleFrom, idleTo] = [powerless(start, space), powerless(end, space)];
  for (const i of idleFrom) if (!idleTo.includes(i) || start === 0 || start === WHITE) from[i] = to[i];
  for (const i of idleTo) to[i] = from[i];
  const hue = HUE_INDEX[space];
  if (hue !== undefined) to[hue] = from[hue] + hueGap(from[hue], to[hue]);
  return { from, to, length };
}

const slopeOf = ({ from, to, length }: Segment, i: number): number => (to[i] - from[i]) / length;

/** The slope where two segments meet. The harmonic mean never overshoots a key (Fritsch and Butland, 1984). */
function slopeBetween(own: Segment, other: Segment | undefined, i: number): number {
  const [a, b] = [slopeOf(own, i), slopeOf(other ?? own, i)];
  return a * b > 0 ? (2 * a * b) / (a + b) : 0;
}

/** A path through two or more colors. `lengths` gives each stretch between them its share of the way. */
export function pathThrough(colors: readonly Rgb[], lengths: readonly number[], options: PathOptions): Path {
  const { space = "oklch", smooth } = options;
  const total = lengths.reduce((sum, length) => sum + length);
  const segments = lengths.map((length, i) => join(colors[i], colors[i + 1], length / total, space));
  return (position) => {
    let index = 0;
    let rest = position;
    while (index < segments.length - 1 && rest > segments[index].length) rest -= segments[index++].length;
    const segment = segments[index];
    const t = rest / segment.length;
    if (t < 1e-9 || t > 1 - 1e-9) return colors[index + Math.round(t)];
    const coords = segment.from.map((from, i) => {
      const straight = lerp(from, segment.to[i], t);
      if (!smooth) return straight;
      // A cubic Hermite curve, written as its departure from the straight line.
      const [leaving, arriving] = [-1, 1].map(
        (side) => slopeBetween(segment, segments[index + side], i) - slopeOf(segment, i),
      );
      return straight + segment.length * t * (1 - t) * (leaving * (1 - t) - arriving * t);
    });
    return fromCoords(coords, space);
  };
}
