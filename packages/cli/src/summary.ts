import type { Theme } from "@hueproof/core";
import { type Rgb, readRgb, toHex, WHITE, wrapRaw } from "@hueproof/core/color";
import { STEPS } from "@hueproof/core/config";
import { keyOf, modesOf, themesOf } from "@hueproof/core/emit";
import { paint } from "./terminal";

/** A row for the page and for each role: its color and its label in each mode, and its ramp. */
export function swatches(theme: Theme, depth: number): string {
  const { output } = theme;
  const modes = modesOf(theme);
  const read = (value: string | undefined): Rgb | undefined =>
    value === undefined ? undefined : readRgb(wrapRaw(value, output.format)) & WHITE;
  const tokens = ["surface", ...output.roles].filter((token) => token in theme.light);
  const width = Math.max(...tokens.map((token) => keyOf(token, output).length));

  const rows = tokens.map((token) => {
    const fills = modes.map((mode) => {
      const fill = read(theme[mode][token]) as Rgb;
      const label = read(theme[mode][token === "surface" ? "foreground" : `${token}-foreground`]);
      return paint(` ${toHex(fill)} `, fill, depth, label);
    });
    const ramp = STEPS.flatMap((step) => read(theme.light[`${token}-${step}`]) ?? []);
    return [
      keyOf(token, output).padEnd(width),
      ...fills,
      ramp.map((step) => paint("   ", step, depth)).join(""),
    ];
  });
  const head = ["".padEnd(width), ...modes.map((mode) => ` ${mode}`.padEnd(9))];
  return [head, ...rows].map((cells) => `  ${cells.join(" ")}`.trimEnd()).join("\n");
}

/** The solver's notes, each with the themes and modes that it concerns. */
export function notes(theme: Theme): string[] {
  const places = new Map<string, Set<string>>();
  for (const [name, named] of themesOf(theme)) {
    for (const { mode, message } of named.notes) {
      places.set(message, (places.get(message) ?? new Set<string>()).add(`${name} ${mode}`.trim()));
    }
  }
  return [...places].map(([message, where]) => `(${[...where].join(", ")}) ${message}`);
}
