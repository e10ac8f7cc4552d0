// The radial and noise utilities. The generated stylesheet and the JavaScript plugin both read them.
import type { Output } from "../theme/types";
import type { Node } from "./sheet";

export type RadialPart = "position" | "scale";

/** `@utility` cannot take two numbers, so each first number up to these has a utility of its own. */
export const LARGEST_X: Record<RadialPart, number> = { position: 100, scale: 200 };

export const RADIAL_POSITIONS: Record<string, string> = {
  center: "50% 50%",
  top: "50% 0%",
  "top-right": "100% 0%",
  right: "100% 50%",
  "bottom-right": "100% 100%",
  bottom: "50% 100%",
  "bottom-left": "0% 100%",
  left: "0% 50%",
  "top-left": "0% 0%",
};

export const LINEAR_DIRECTIONS = ["t", "tr", "r", "br", "b", "bl", "l", "tl"].map((side) => `to-${side}`);

/** Registered so that they have defaults and do not inherit into children. */
export const EFFECT_PROPERTIES: Node[] = [
  ["radial-position", "50% 50%"],
  ["radial-scale", "100% 100%"],
  ["gradient", ""],
].map(
  ([name, initial]): Node => [
    `@property --hp-${name}`,
    [["syntax", '"*"'], ["inherits", "false"], ...(initial ? [["initial-value", initial] as Node] : [])],
  ],
);

/** The doubled selector outranks `md:bg-radial`, which comes later and would drop the position. */
export const radialUtility = (part: RadialPart, ...values: string[]): Node[] => [
  ...values.map((value): Node => [`--hp-radial-${part}`, value]),
  ["&&", [["--tw-gradient-position", "var(--hp-radial-scale) at var(--hp-radial-position) in oklab"]]],
];

/** Added to Tailwind's gradient utilities, so that `bg-noise` knows which gradient to paint under itself. */
export const rememberGradient = (kind: "linear" | "radial" | "conic", fallback?: string): Node => [
  "--hp-gradient",
  `${kind}-gradient(var(--tw-gradient-stops${fallback ? `, ${fallback}` : ""}))`,
];

/** Stock tailwind-merge takes `bg-noise` for a color, and leaves `noise` alone. */
export const NOISE_CLASSES = ["noise", "bg-noise"];

export const noiseUtility = ({ namespace }: Output): Node[] => [
  ["&&", [["background-image", `var(--${namespace}-noise), var(--hp-gradient, none)`]]],
];
