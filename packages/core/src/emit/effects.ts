// Gradients, noise and the modular scale in plain CSS.
import type { Output } from "../theme/types";
import { colorOf, orHost } from "./names";
import type { Node } from "./sheet";

/** A tile of gray fractal noise, faint enough to leave the text on it readable. */
export const NOISE =
  `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='200' height='200'%3E%3Cfilter id='n' x='0' y='0' width='1' height='1'%3E` +
  `%3CfeTurbulence type='fractalNoise' baseFrequency='0.7' numOctaves='3' stitchTiles='stitch'/%3E%3CfeColorMatrix type='saturate' values='0'/%3E` +
  `%3C/filter%3E%3Crect width='200' height='200' filter='url(%23n)' opacity='0.14'/%3E%3C/svg%3E")`;

/** The variables that are not colors. */
export function plainVariables({ vars, namespace, modularScale }: Output): [string, string][] {
  const variables = Object.entries(vars).map(([name, value]): [string, string] => [
    name.replace(/^(--)?/, "--"),
    `${value}`,
  ]);
  for (let step = 1; modularScale && step <= 9; step++) {
    variables.push([`--${namespace}-scale-${step}`, `${Number((modularScale ** (step - 3)).toFixed(4))}rem`]);
  }
  return variables;
}

export function effectRules(output: Output): Node[] {
  const { namespace } = output;
  const knob = (name: string, fallback: string): string => `var(--${namespace}-${name}, ${fallback})`;
  const primary = colorOf("primary", output);
  const stops = `${knob("from", primary)} ${knob("from-position", "-20%")}, ${knob("to", "transparent")} ${knob("to-position", "120%")}`;
  const noise = `var(--${namespace}-noise)`;
  const paint = (selector: string, image: string): Node => [
    `.${namespace}-${selector}`,
    [["background-image", image]],
  ];
  return [
    [orHost(":where(:root)", output), [[`--${namespace}-noise`, NOISE]]],
    paint("noise", noise),
    ...[
      ["linear", knob("direction", "to right")],
      ["radial", `${knob("scale", "100% 100%")} at ${knob("position", "50% 50%")}`],
    ].flatMap(([kind, shape]) => {
      const gradient = `${kind}-gradient(${shape}, ${stops})`;
      return [paint(kind, gradient), paint(`${kind}.${namespace}-noise`, `${noise}, ${gradient}`)];
    }),
  ];
}
