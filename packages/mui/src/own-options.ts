// The options of an app's own MUI theme, recolored. Its page, text, type and modes stay its own.
import type { Theme } from "@hueproof/core";
import { fail } from "@hueproof/core/error";
import { COLORS, type Read } from "./colors";
import { roleOverrides } from "./components";
import { recolor, rgbOf, type Shades, type Tokens } from "./own-palette";

interface Palette {
  mode?: string;
  [color: string]: unknown;
}

type Scheme = boolean | { palette?: Palette } | undefined;

/** What is read of the options for MUI's `createTheme`. */
export interface OwnOptions {
  palette?: Palette;
  colorSchemes?: Record<string, Scheme>;
  defaultColorScheme?: string;
  components?: Record<string, { styleOverrides?: Record<string, unknown> } | undefined>;
}

interface MuiTheme {
  palette: { hueproof: Tokens };
  vars?: { palette: { hueproof: Tokens } };
}

/** The tokens of a role that the overrides read. They go in the palette, so that they follow MUI's mode. */
const PARTS = ["", "-foreground", "-hover", "-text", "-border"];

function withColors(own: Palette | undefined, tokens: Tokens, colors: typeof COLORS): Palette {
  const read = colors.flatMap(([, role]) => PARTS.map((part) => [role + part, tokens[role + part]]));
  const shades = colors.map(([color, role]) => [color, recolor(own?.[color] as Shades, role, tokens)]);
  return { ...own, ...Object.fromEntries(shades), hueproof: Object.fromEntries(read) };
}

/** The app's overrides come last, and win. */
function withOverrides(own: OwnOptions["components"], colors: typeof COLORS): OwnOptions["components"] {
  const known = new WeakMap<MuiTheme, ReturnType<typeof roleOverrides>>();
  const overridesIn = (theme: MuiTheme): ReturnType<typeof roleOverrides> => {
    const read: Read = (token) => (theme.vars ?? theme).palette.hueproof[token];
    const overrides = known.get(theme) ?? roleOverrides(read, colors);
    known.set(theme, overrides);
    return overrides;
  };
  const components = Object.entries(roleOverrides(String, colors)).map(([name, slots]) => {
    const theirs = own?.[name]?.styleOverrides;
    const styles = Object.keys(slots).map((slot) => [
      slot,
      [({ theme }: { theme: MuiTheme }) => overridesIn(theme)[name][slot], theirs?.[slot] ?? []].flat(),
    ]);
    return [name, { ...own?.[name], styleOverrides: { ...theirs, ...Object.fromEntries(styles) } }];
  });
  return { ...own, ...Object.fromEntries(components) };
}

export function recolorOptions(theme: Theme, own: OwnOptions): OwnOptions {
  if (rgbOf(theme.light.primary) === undefined)
    fail("invalid-value", "format", "MUI computes with the colors of your own options. Leave it as hex.");
  const colors = COLORS.filter(([, role]) => role === "primary" || Object(theme.config.colors)[role]);
  const paletteFor = (palette: Palette | undefined, name: string | undefined): Palette =>
    withColors(palette, (palette?.mode ?? name) === "dark" ? theme.dark : theme.light, colors);
  const schemes = Object.entries(own.colorSchemes ?? {}).map(([name, scheme]) => [
    name,
    scheme && { ...Object(scheme), palette: paletteFor(Object(scheme).palette, name) },
  ]);
  // MUI makes its default scheme from `palette`, unless that scheme is given.
  const main = own.defaultColorScheme ?? own.palette?.mode ?? "light";
  const hasPalette = own.palette !== undefined || own.colorSchemes?.[main] === undefined;
  return {
    ...own,
    ...(hasPalette && { palette: paletteFor(own.palette, main) }),
    ...(own.colorSchemes && { colorSchemes: Object.fromEntries(schemes) }),
    components: withOverrides(own.components, colors),
  };
}
