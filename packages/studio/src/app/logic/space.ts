// Colors as lightness, chroma and hue in the spaces that the plots offer.
import { convertColor } from "@hueproof/core";
import { fromChannels, type Rgb } from "@hueproof/core/color";

interface Space {
  title: string;
  /** The names of its lightness and its chroma, their places among its coordinates, and their largest values in sRGB. */
  axes: [string, string];
  order: [l: number, c: number, h: number];
  most: [l: number, c: number];
}

export const SPACES = {
  oklch: { title: "OKLCH", axes: ["Lightness", "Chroma"], order: [0, 1, 2], most: [1, 0.32] },
  lch: { title: "CIE LCH", axes: ["Lightness", "Chroma"], order: [0, 1, 2], most: [100, 140] },
  cam16: { title: "CAM16", axes: ["Lightness", "Colorfulness"], order: [0, 1, 2], most: [100, 100] },
  hsluv: { title: "HSLuv", axes: ["Lightness", "Saturation"], order: [2, 1, 0], most: [100, 100] },
  hsl: { title: "HSL", axes: ["Lightness", "Saturation"], order: [2, 1, 0], most: [100, 100] },
  hsv: { title: "HSV", axes: ["Value", "Saturation"], order: [2, 1, 0], most: [100, 100] },
} satisfies Record<string, Space>;

export type SpaceName = keyof typeof SPACES;

/** Lightness and chroma as shares of their largest values, and hue in degrees. */
export type Point = [l: number, c: number, h: number];

export function pointOf(color: Rgb, name: SpaceName): Point {
  const { order, most } = SPACES[name];
  const { coords } = convertColor(color, name);
  return [coords[order[0]] / most[0], coords[order[1]] / most[1], coords[order[2]]];
}

export interface Stroke {
  ends: Point[];
  color: Rgb;
}

/** The twelve edges of the sRGB cube as a space bends them, in short strokes that each have one color. */
export function gamutEdges(name: SpaceName): Stroke[] {
  // The levels next to 0 and 255 keep the corners sharp in the spaces in which black and white have no hue.
  const levels = [0, 1, 8, 32, 64, 96, 128, 160, 192, 224, 254, 255];
  return Array.from({ length: 12 }, (_, edge) => {
    const colors = levels.map((level) =>
      fromChannels([edge & 1, (edge >> 1) & 1].map((bit) => bit * 255).toSpliced(edge >> 2, 0, level)),
    );
    return colors
      .slice(1)
      .map((color, step) => ({ ends: [colors[step], color].map((end) => pointOf(end, name)), color }));
  }).flat();
}

/** A point on the screen, in −1…1 with y up, for a view that is turned by `yaw` and looks down by `pitch` degrees. */
export function project(
  [l, c, h]: Point,
  yaw: number,
  pitch: number,
): { x: number; y: number; depth: number } {
  const [turn, tilt] = [h + yaw, pitch].map((degrees) => (degrees * Math.PI) / 180);
  const [across, away, up] = [0.8 * c * Math.cos(turn), 0.8 * c * Math.sin(turn), (l - 0.5) * 1.6];
  return {
    x: across,
    y: up * Math.cos(tilt) + away * Math.sin(tilt),
    depth: away * Math.cos(tilt) - up * Math.sin(tilt),
  };
}
