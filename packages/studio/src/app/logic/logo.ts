// The main colors of a picture, with the likeliest brand color first.
import { type Lch, type Rgb, toLch } from "@hueproof/core/color";

/** Rows of red, green, blue and alpha bytes, as a canvas gives them. */
export type Pixels = Pick<ImageData, "data" | "width" | "height">;

/** Colors that look like one. `color` is the commonest of them, so a flat color comes back exactly. */
interface Cluster {
  color: Lch;
  area: number;
  /** How many of its pixels lie on the picture's edge. */
  rim: number;
}

const MOST_COLORS = 5;

/** Colors nearer than this, in OKLab, are one: a JPEG's noise, or a stretch of a gradient. */
const SAME = 0.07;

/** A pixel is flat if no channel of a neighbor differs by more than this. The others blend two shapes' colors. */
const FLAT = 10;

/** A color with less of the drawing than this is a detail. */
const LEAST_SHARE = 0.015;

/** Past this chroma a color is plainly a color, and only its area counts. */
const VIVID = 0.12;

/** What a gray counts for in place of chroma: a mark in color leads a black wordmark many times its size. */
const GRAY = 0.01;

/** The backdrop of an app icon may well be the brand, but it is large for another reason too. */
const BACKDROP_WEIGHT = 0.3;

const distance = (a: Lch, b: Lch): number =>
  Math.sqrt(
    (a.l - b.l) ** 2 +
      Math.abs(a.c ** 2 + b.c ** 2 - 2 * a.c * b.c * Math.cos(((a.h - b.h) * Math.PI) / 180)),
  );

/** Each color's pixels, and how many of them are on the edge. */
function count({ data, width, height }: Pixels, tolerance: number): Map<Rgb, [area: number, rim: number]> {
  const counts = new Map<Rgb, [number, number]>();
  const isLike = (at: number, other: number): boolean =>
    [0, 1, 2, 3].every((channel) => Math.abs(data[at + channel] - data[other + channel]) <= tolerance);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * 4;
      const steps = [x > 0 && -1, x < width - 1 && 1, y > 0 && -width, y < height - 1 && width];
      if (data[at + 3] < 128 || !steps.every((step) => !step || isLike(at, at + step * 4))) continue;
      const color = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
      const [area, rim] = counts.get(color) ?? [0, 0];
      counts.set(color, [area + 1, rim + Number(steps.includes(false))]);
    }
  }
  return counts;
}

function clustersOf(pixels: Pixels, tolerance: number): Cluster[] {
  const clusters: Cluster[] = [];
  for (const [rgb, [area, rim]] of [...count(pixels, tolerance)].sort(([, [a]], [, [b]]) => b - a)) {
    const color = toLch(rgb);
    const home = clusters.find((cluster) => distance(cluster.color, color) < SAME);
    if (home) Object.assign(home, { area: home.area + area, rim: home.rim + rim });
    else clusters.push({ color, area, rim });
  }
  return clusters;
}

/** Empty if the picture is transparent, or blank paper. */
export function mainColors(pixels: Pixels): Rgb[] {
  const isBackdrop = ({ rim }: Cluster): boolean => rim > 1.5 * (pixels.width + pixels.height);
  const isWhite = ({ color: { l, c } }: Cluster): boolean => l > 0.95 && c < 0.02;
  const isPaper = (cluster: Cluster): boolean =>
    isBackdrop(cluster) && cluster.color.l > 0.9 && cluster.color.c < 0.04;
  const drawn = (tolerance: number): Cluster[] =>
    clustersOf(pixels, tolerance).filter((cluster) => !isPaper(cluster));
  // A drawing of hairlines has next to no flat pixel.
  const [flat, all] = [drawn(FLAT), drawn(255)];
  const areaOf = (clusters: Cluster[]): number => clusters.reduce((sum, { area }) => sum + area, 0);
  const found = areaOf(flat) > areaOf(all) / 20 ? flat : all;
  const colored = found.filter((cluster) => !isWhite(cluster));
  const candidates = colored.length ? colored : found;
  const weightOf = (cluster: Cluster): number => cluster.area * (isBackdrop(cluster) ? BACKDROP_WEIGHT : 1);
  const scoreOf = (cluster: Cluster): number =>
    Math.sqrt(weightOf(cluster)) * (GRAY + Math.min(cluster.color.c, VIVID));
  const least = LEAST_SHARE * Math.max(...candidates.map(weightOf));
  return candidates
    .filter((cluster) => weightOf(cluster) >= least)
    .sort((a, b) => scoreOf(b) - scoreOf(a))
    .slice(0, MOST_COLORS)
    .map(({ color }) => color.rgb);
}
