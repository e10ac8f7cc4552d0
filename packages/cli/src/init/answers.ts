/** What the flags and the questions settle, as typed. What they leave open is the app's own, or the default. */
export interface Answers {
  color?: string;
  harmony?: string | string[];
  contrast?: string | { text?: string; label: string };
  label?: string;
  darkMode?: string;
  presets?: string[];
}

/** The brand of an app that has none. */
export const DEFAULT_COLOR = "#4338ca";
