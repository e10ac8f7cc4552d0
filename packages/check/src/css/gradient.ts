// The colors that a background's images paint behind text, where they are one gradient or cover nothing.

import { CLEAR, paintedColor, type Rgba } from "./color";
import { numberOf, splitAt } from "./value";

/** How many colors are taken between two stops. */
const SAMPLES = 8;

/** In pixels. An image that is no taller or wider, and does not repeat, is a rule or an underline. */
const HAIRLINE = 4;

export interface Background {
  image: string;
  size: string;
  repeat: string;
}

const isImage = (image: string): boolean => image.includes("(") && !paintedColor(image);

function coverageOf({ size, repeat }: Background): "none" | "some" | "all" {
  const sides = splitAt(size, /\s/);
  const lengths = sides.map((side) => numberOf(side, { rem: 16, em: 16, whole: 1000 }));
  if (lengths.includes(0)) return "none";
  if (!repeat.includes("no-repeat")) return "all";
  if (lengths.some((length) => length !== undefined && length <= HAIRLINE)) return "none";
  return sides.every((side) => /^(auto|cover|contain|100%)$/.test(side)) ? "all" : "some";
}

function samplesOf(gradient: string, resolve: (color: string) => string): Rgba[] | undefined {
  const [, inner] = /^(?:repeating-)?(?:linear|radial|conic)-gradient\((.*)\)$/s.exec(gradient) ?? [];
  const parts = splitAt(inner ?? "", /,/).map((part) => splitAt(resolve(part), /\s/));
  const colors = parts.map((words) => words.find((word) => paintedColor(word)));
  // After the first, a part with no color is a hint, which only moves the middle.
  if (parts.some((words, i) => i && !colors[i] && !/^[\d.-]/.test(words[0]))) return;
  const stops = colors.filter((color) => color !== undefined);
  const isLegacy = stops.every((stop) => /^(#|(rgb|hsl)a?\(|[a-z]+$)/i.test(stop));
  const method =
    /\bin [\w-]+( \w+ hue)?/.exec(colors[0] ? "" : `${parts[0]?.join(" ")}`)?.[0] ??
    (isLegacy ? "in srgb" : "in oklab");
  const between = (from: string, to: string): string[] =>
    Array.from(
      { length: SAMPLES },
      (_, i) => `color-mix(${method}, ${from}, ${to} ${(100 * (i + 1)) / SAMPLES}%)`,
    );
  const samples = stops.flatMap((stop, i) => (i ? between(stops[i - 1], stop) : stop)).map(paintedColor);
  return samples.length && samples.every((one) => one !== undefined) ? samples : undefined;
}

/** No colors if the images cover nothing, and nothing if what they paint is not known. */
export function colorsOf(layers: Background[], resolve: (color: string) => string): Rgba[] | undefined {
  const [first, second] = layers.filter((layer) => isImage(layer.image) && coverageOf(layer) !== "none");
  if (!first) return [];
  const samples = second ? undefined : samplesOf(first.image, resolve);
  return samples && coverageOf(first) === "some" ? [...samples, CLEAR] : samples;
}
