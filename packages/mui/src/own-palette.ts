// An app's own MUI palette, with the theme's colors in the place of its roles. They are plain values, as the app's were.
import { channels, deltaE, fromChannels, luminance, type Rgb, toLab } from "@hueproof/core/color";

/** A theme's colors in one mode, by token. */
export type Tokens = Record<string, string>;

/** One of MUI's colors: `main`, `light`, `dark`, `contrastText`, and any shades that the app has added. */
export type Shades = Record<string, unknown>;

/** In ΔE. A fill moves less than this for its label, so a `main` that is nearer is still the role's color. */
const SAME_COLOR = 6;

/** Reads the two notations that MUI's own helpers give. Any other value is left to the app. */
export function rgbOf(value: unknown): Rgb | undefined {
  const [, hex] = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(`${value}`) ?? [];
  if (hex) return Number.parseInt(hex.length === 3 ? hex.replace(/./g, "$&$&") : hex, 16);
  const [, ...parts] = /^rgb\(\s*([\d.]+)[\s,]+([\d.]+)[\s,]+([\d.]+)\s*\)$/.exec(`${value}`) ?? [];
  return parts.length ? fromChannels(parts.map(Number)) : undefined;
}

/** The step of a role's ramp that is most nearly as light as a color, and so has about its contrast. */
function stepLike(color: Rgb, role: string, tokens: Tokens): string {
  const gap = (step: string): number =>
    Math.abs(Math.cbrt(luminance(rgbOf(step) as Rgb)) - Math.cbrt(luminance(color)));
  const steps = Object.keys(tokens).filter((token) => new RegExp(`^${role}-\\d+$`).test(token));
  return steps.map((token) => tokens[token]).reduce((best, step) => (gap(step) < gap(best) ? step : best));
}

/** The app's shades stay while the role has the app's color, and come from the role's ramp once it has another. */
export function recolor(own: Shades | undefined, role: string, tokens: Tokens): Shades {
  const main = rgbOf(own?.main);
  const isSame = main !== undefined && deltaE(toLab(main), toLab(rgbOf(tokens[role]) as Rgb)) < SAME_COLOR;
  const others = Object.entries(own ?? {}).map(([name, value]) => {
    const color = isSame ? undefined : rgbOf(value);
    return [name, color === undefined ? value : stepLike(color, role, tokens)];
  });
  const shades: Shades = {
    ...Object.fromEntries(others),
    main: tokens[role],
    contrastText: tokens[`${role}-foreground`],
  };
  for (const name of Object.keys(shades)) {
    const color = name.endsWith("Channel") ? rgbOf(shades[name.slice(0, -"Channel".length)]) : undefined;
    if (color !== undefined) shades[name] = channels(color).join(" ");
  }
  return shades;
}
