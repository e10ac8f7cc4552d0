// AutoTheme's gradients take a stop as a color, or as raw values such as `var(--at-c1)`.
import type { Preset } from "../config/types";

type Rules = NonNullable<Preset["rules"]>;

const SHAPES = { linear: "var(--at-direction)", radial: "var(--at-scale) at var(--at-position)" };

/** Each stop is read both ways, into properties that are registered as colors. The wrong reading is transparent. */
const READINGS = {
  "--at-from-raw": "rgb(var(--at-from) / var(--at-opacity))",
  "--at-to-raw": "rgb(var(--at-to) / var(--at-opacity))",
  "--at-from-color": "var(--at-from, token(primary))",
  "--at-to-color": "var(--at-to, transparent)",
};

/** A shadow root cannot register a property, so there these rules match nothing and the standard ones hold. */
const inPage = (classes: string): string => `:where(:root) ${classes}`;

export function autothemeRules(): Rules {
  const rules: Rules = {};
  for (const name of Object.keys(READINGS)) {
    // `\3c` is `<`, which a theme never holds.
    rules[`@property ${name}`] = {
      syntax: '"\\3c color>"',
      inherits: "false",
      "initial-value": "transparent",
    };
  }
  for (const [kind, shape] of Object.entries(SHAPES)) {
    const layers = ["raw", "color"].map(
      (way) =>
        `${kind}-gradient(${shape}, var(--at-from-${way}) var(--at-from-position), var(--at-to-${way}) var(--at-to-position))`,
    );
    rules[inPage(`.at-${kind}`)] = { ...READINGS, "background-image": layers.join(", ") };
    rules[inPage(`.at-${kind}.at-noise`)] = { "background-image": `var(--at-noise), ${layers.join(", ")}` };
  }
  return rules;
}
