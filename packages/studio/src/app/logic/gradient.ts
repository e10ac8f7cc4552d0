// A gradient as the builder holds it, and as the classes that paint it.
import type { Theme } from "@hueproof/core";
import { wrapRaw } from "@hueproof/core/color";
import { emittedName, NOISE, variableName } from "@hueproof/core/emit";

export interface Gradient {
  kind: "linear" | "radial";
  /** Tokens, or `transparent`. `via` may be empty. */
  from: string;
  via: string;
  to: string;
  angle: number;
  /** A radial gradient's center and radii, in percent. */
  x: number;
  y: number;
  width: number;
  height: number;
  noise: boolean;
}

const SIDES = ["t", "tr", "r", "br", "b", "bl", "l", "tl"];
const WORDS: Record<string, string> = { t: "top", r: "right", b: "bottom", l: "left" };

const sideOf = ({ angle }: Gradient): string | undefined => SIDES[(angle % 360) / 45];

function directionOf(gradient: Gradient): string {
  const side = sideOf(gradient);
  return side ? `to ${[...side].map((letter) => WORDS[letter]).join(" ")}` : `${gradient.angle}deg`;
}

export function tailwindClasses(gradient: Gradient, { output }: Theme): string {
  const { kind, angle, x, y, width, height, noise } = gradient;
  const side = sideOf(gradient);
  const shape =
    kind === "linear"
      ? [`bg-linear-${side ? `to-${side}` : angle}`]
      : [
          "bg-radial",
          `radial-position-${x}-${y}`,
          `radial-scale-${width === height ? width : `${width}-${height}`}`,
        ];
  const stops = (["from", "via", "to"] as const)
    .filter((stop) => gradient[stop])
    .map((stop) => `${stop}-${emittedName(gradient[stop], output)}`);
  return [...shape, ...stops, ...(noise ? ["bg-noise"] : [])].join(" ");
}

export function plainMarkup(gradient: Gradient, { output }: Theme): string {
  const { kind, from, via, to, x, y, width, height, noise } = gradient;
  const { namespace } = output;
  const color = (token: string): string =>
    token === "transparent" ? token : wrapRaw(`var(${variableName(token, output)})`, output.format);
  const knobs = {
    ...(kind === "linear"
      ? { direction: directionOf(gradient) }
      : { position: `${x}% ${y}%`, scale: `${width}% ${height}%` }),
    from: color(from),
    "from-position": "0%",
    // The plain classes have two stops, so a middle one rides in front of the last.
    to: via ? `${color(via)} 50%, ${color(to)}` : color(to),
    "to-position": "100%",
  };
  const style = Object.entries(knobs).map(([name, value]) => `--${namespace}-${name}: ${value}`);
  const classes = `${namespace}-${kind}${noise ? ` ${namespace}-noise` : ""}`;
  return `<div class="${classes}" style="\n  ${style.join(";\n  ")}\n"></div>`;
}

/** What Tailwind's classes paint. */
export function backgroundImage(gradient: Gradient, colorOf: (token: string) => string): string {
  const { kind, from, via, to, x, y, width, height, noise } = gradient;
  const shape = kind === "linear" ? directionOf(gradient) : `${width}% ${height}% at ${x}% ${y}%`;
  const stops = [from, via, to]
    .filter(Boolean)
    .map((token) => (token === "transparent" ? token : colorOf(token)));
  return `${noise ? `${NOISE}, ` : ""}${kind}-gradient(${shape} in oklab, ${stops.join(", ")})`;
}
