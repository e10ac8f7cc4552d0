import type { Format } from "../color/types";
import type { Config, DarkMode } from "../config/types";
import type { Note } from "../solver/types";

/** Values that replace a theme's under a media query. */
export interface Condition<Name extends string = string> {
  media: string;
  light: Record<Name, string>;
  dark: Record<Name, string>;
}

/** All that the emitters need to know of the config, so that they never read it again. */
export interface Output {
  darkMode: DarkMode;
  format: Format;
  prefix: string;
  separator: string;
  namespace: string;
  layer: string | false;
  roles: string[];
  /** The emitted name of each token that `rename` changes. */
  names: Record<string, string>;
  /** Whether `colors.neutral` is set, so that the theme replaces Tailwind's neutral palette. */
  ownsNeutral: boolean;
  vars: Record<string, string | number>;
  rules: Record<string, Record<string, string | number>>;
  selector?: string;
  /** The config's `aliases` and `rgbTwins`, as CSS. */
  aliases?: Record<string, string>;
  modeAttribute?: string;
  /** The steps of `palettes`. A stylesheet writes a step that has kept its value as the app wrote it, which is given here. */
  palettes?: Record<string, Record<string, string>>;
  lean?: true;
  modularScale?: number;
  themeController?: true;
}

/** A solved theme. It is plain data, and survives `JSON.stringify`. */
export interface Theme<Name extends string = string> {
  /** The input, unresolved: `createTheme(withColor(theme.config, color))` forks a theme. */
  config: Config;
  /** Every token by name. */
  light: Record<Name, string>;
  dark: Record<Name, string>;
  themes: Record<string, Theme<Name>>;
  notes: Note[];
  /** The values of `moreContrast` and `gamut: "p3"`. */
  conditions: Condition<Name>[];
  output: Output;
  /** The contract that it was solved for. A theme from the first release has none. */
  contract?: {
    version: number;
    /** The pairs that its settings made impossible, such as `light: primary-700 on primary-100`. Each has a note. */
    waived: string[];
  };
}
