import type { ColorInput, Format } from "../color/types";
import type { HarmonyName } from "./harmonies";
import type { PaletteConfig } from "./palette-types";
import type { ToolkitConfig } from "./toolkit-types";

export type ModeName = "light" | "dark";
export type PresetName =
  | "shadcn"
  | "daisyui"
  | "bootstrap"
  | "mui"
  | "heroui"
  | "nuxt-ui"
  | "typography"
  | "autotheme"
  | "muted"
  | "vibrant"
  | "tinted";
export type DarkMode = "auto" | "class" | "media" | false;

/** A WCAG 2 contrast ratio: `"AAA"` is 7 and `"AA"` is 4.5. */
export type Ratio = "AAA" | "AA" | number;

/** A color made from another token. */
export interface Derived {
  /** The token to start from. */
  from: string;
  /** Added to OKLCH lightness (0–1). */
  lightness?: number;
  /** Added to OKLCH chroma. */
  chroma?: number;
  /** Added to the hue, in degrees. */
  hue?: number;
  /** Lightness away from the surface: darker on a light one, lighter on a dark one. */
  emphasis?: number;
  /** Opacity, 0–1. Default: that of `from`. */
  alpha?: number;
  /** Moves the color until it just reaches this ratio on `on`, and adds the pair to the contract. */
  contrast?: Ratio;
  /** The backgrounds for `contrast`. Default: `"surface"`. */
  on?: string | readonly string[];
  /** Takes white or black, whichever reads better on `from`, and adds that pair to the contract at 4.5. */
  label?: boolean;
}

/** A mix of two colors in OKLab. */
export interface Between {
  /** Two tokens, or hex colors with `#`. */
  between: readonly string[];
  /** How far from the first toward the second. At 2 it goes as far again past the second. Default: 0.5. */
  at?: number;
}

export type Variant = Derived | Between;
export type TokenValue = ColorInput | Variant;

/** One more promise. A token moves only if the pair would fail. */
export interface PairConfig {
  /** A token, with an opacity if it is painted with one (`"foreground/60"`), or a hex color. */
  foreground: string;
  /** One or more tokens, each with an opacity if it is painted with one (`"primary/90"`). */
  background: string | readonly string[];
  /** What a translucent background lies on: a token or a hex color. Default: `"surface"`. */
  over?: string;
  /** The least ratio. `"text"` and `"label"` follow `contrast`. Default: `"text"`. */
  ratio?: Ratio | "text" | "label";
  /** The one mode in which the pair is painted. Default: both. */
  mode?: ModeName;
  /** With `false`, the pair gives way if the other settings make it impossible, and a note says so. Default: `true`. */
  strict?: boolean;
}

/** The settings that one mode can override. */
export interface ModeSettings {
  /** The brand color. */
  color?: ColorInput;
  /** Sets, adds or (with `false`) removes a role. `neutral` also gives the surfaces their hue. */
  colors?: Record<string, ColorInput | Derived | false>;
  /** The least ratio for text. `label` is that of labels on fills, and follows `text`. Default: `"AAA"`. */
  contrast?: Ratio | { text?: Ratio; label?: Ratio };
  /**
   * The label on fills. `"natural"` is white wherever a fill need deepen by at most 5.5 ΔE to take it. `"light"` and
   * `"dark"` bind `primary`, `secondary`, `tertiary` and `accent`. Default: `"auto"`, which moves your colors least.
   */
  label?: "auto" | "natural" | "light" | "dark";
  /** Scales all chroma, 0–1. Default: 1. */
  saturation?: number;
  /** Caps the OKLCH chroma of fills. Default: no cap. */
  maxChroma?: number;
  /** The OKLCH chroma of the grays; 0 is pure gray. Default: a hint of the brand. */
  tint?: number | { surface?: number; foreground?: number };
}

export interface ModeConfig extends ModeSettings {
  /** The page color, kept exactly. Default: a tinted near-white or near-black. */
  surface?: ColorInput;
  /** The OKLCH lightness of the page. Default: 0.985 in light mode, 0.18 in dark mode. */
  surfaceLightness?: number;
  /** The OKLCH lightness at which fills aim. Default: each role's own. */
  fillLightness?: number;
}

/** What a finding does to a build. `"auto"` warns in Vite's dev server and in the build of a small app. */
export type CheckLevel = "auto" | "warn" | "error" | false;

/** The settings of the contrast check. */
export interface CheckConfig {
  /**
   * What a finding does to a build. `"auto"` warns in Vite's dev server and in the build of a small app, and leaves a
   * larger app's build unchecked. The command and ESLint do not read it. Default: `"auto"`.
   */
  level?: CheckLevel;
  /** The least share of the app's text that must be measured, as a percentage. Less counts as a finding. Default: 0. */
  minCoverage?: number;
  /** The modes to judge. Default: those that the app has, and can turn on. */
  modes?: readonly ModeName[];
  /** Packages whose components paint nothing, so that the text inside them is judged. `"@acme/*"` names a scope. Default: none. */
  transparent?: readonly string[];
}

/** Any part of a config: a preset, a named theme, or a plugin's inline options. */
export interface Preset extends ModeSettings, ToolkitConfig {
  /** Ignored. Editors read it in JSON and YAML files. */
  $schema?: string;
  /** Where `secondary`, `tertiary` and `accent` get their hues: a name, or offsets in degrees. Default: `"accented"`. */
  harmony?: HarmonyName | readonly number[];
  /** The range of OKLCH hues, `[from, to]`, in which a status role may look. Default: green, amber, red and blue. */
  statusHues?: Partial<Record<"success" | "warning" | "danger" | "info", readonly number[]>>;
  /** Degrees of hue added at each step along states and variants. Default: 0. */
  hueShift?: number;
  /** Overrides for light mode. */
  light?: ModeConfig;
  /** Overrides for dark mode. */
  dark?: ModeConfig;
  /** One more token in every role, which keeps the promise of what it derives from. `DEFAULT` names the fill. */
  variants?: Record<string, Variant>;
  /** One-off tokens, and overrides of generated ones. */
  tokens?: Record<string, TokenValue | { light?: TokenValue; dark?: TokenValue }>;
  /** More pairs for the contract, each under a name of your choice. */
  pairs?: Record<string, PairConfig | false>;
  /** Variables that are not colors: `{ radius: "0.5rem" }` gives `--radius`. */
  vars?: Record<string, string | number>;
  /**
   * A kit's own variables, as `{ "kit-link": "token(primary-text)" }`. They are declared again wherever a mode or a theme
   * starts, and win over the kit's `:root`. `false` leaves one to the kit.
   */
  aliases?: Record<string, string | number | false>;
  /** Aliases that hold a token as `r, g, b`: `{ "kit-link-rgb": "primary-text" }`. `false` leaves one to the kit. */
  rgbTwins?: Record<string, string | false>;
  /**
   * Palettes to redraw in a role's hue, as `{ indigo: "primary" }`. Each step keeps its contrast, so `bg-indigo-600`
   * follows the brand. `false` keeps a palette's colors. Default: none.
   */
  palettes?: Record<string, string | false | PaletteConfig>;
  /** CSS rules that ship with the theme, as `{ selector: { property: value } }`. `token(name)` reads a token. */
  rules?: Record<string, Record<string, string | number>>;
  /**
   * Which steps to emit. `at` pins the brand to a step; `labels` adds `R-500-foreground`; `tones` adds `R-tone-1…4`.
   * Default: 50 to 950, with the brand at the step that suits it.
   */
  ramps?: boolean | { from?: number; to?: number; at?: number; labels?: boolean; tones?: boolean };
  /** The ratio of a second solution, for `prefers-contrast: more` and `<html data-contrast="more">`. Default: none. */
  moreContrast?: Ratio;
  /** `"p3"` adds wide-gamut values under `color-gamut: p3`. Default: `"srgb"`. */
  gamut?: "srgb" | "p3";
  /** Merged in order, under this config's own keys. */
  presets?: readonly (PresetName | Preset)[];
  /** Named themes that inherit this config, each under `[data-theme="name"]`. */
  themes?: Record<string, Preset>;
  /** What picks the mode. Default: `"auto"`, the system unless an element has class `light` or `dark`. */
  darkMode?: DarkMode;
  /** Whether a checked input of class `theme-controller` picks the mode or named theme in its `value`. Default: `false`. */
  themeController?: boolean;
  /** A kit's attribute whose value, `light` or `dark`, also picks the mode. A mode's class on the same element wins. Default: none. */
  modeAttribute?: string;
  /** The notation of the values. Default: `"hex"`. */
  format?: Format;
  /** The start of each variable's name. Default: `"color"`. */
  prefix?: string;
  /** What joins the parts of a variable's name. Default: `"-"`. */
  separator?: string;
  /** Emitted names for roles and variants, as `{ old: new }`. `DEFAULT` names every role's fill. */
  rename?: Record<string, string>;
  /** The start of the gradient, noise and scale names. Any other also adds a `.<namespace>-dark` class. Default: `"hp"`. */
  namespace?: string;
  /** The cascade layer that holds the theme, or `false` for none. Default: `"theme"`. */
  layer?: string | false;
  /** Confines the theme to the matching elements and what is inside them, as in another app's page. Default: the whole page. */
  selector?: string;
  /**
   * Leaves out the rules for shadow roots, and makes `dark:` as short as stock Tailwind's, so that a nested `.light`
   * no longer turns it off. The stylesheet is about half the size. Default: `false`.
   */
  lean?: boolean;
  /** The ratio of a modular scale, `--hp-scale-1…9`, in which step 3 is 1rem. Default: no scale. */
  modularScale?: number;
  /** With `false`, a pair that the settings make impossible is a note and not an error. Default: `true`. */
  strict?: boolean;
  /** The contrast check's settings, or its level alone. They are no part of the theme. Default: `"auto"`. */
  check?: CheckLevel | CheckConfig;
}

export interface Config extends Preset {
  /** The brand color. */
  color: ColorInput;
}

/** What a config must be: it needs a `color` unless one of its presets has one. */
export type Branded<C> = C extends { presets: readonly (infer Each)[] }
  ? [Extract<Each, Config>] extends [never]
    ? Config
    : Preset
  : Config;

/** A config file needs no `color` if it sets nothing but `check`. */
type ConfigFile<C> = Exclude<keyof C, "$schema"> extends "check" ? { check: unknown } : Branded<C>;

/** Gives a config file its types. */
export function defineConfig<const C extends Preset>(
  config: C & ConfigFile<C> & Record<Exclude<keyof C, keyof Config>, never>,
): C {
  return config;
}
