/** What `init` asks, as typed. */
export interface Answers {
  color: string;
  harmony: string | string[];
  contrast: string;
  darkMode: string;
}

export const DEFAULTS: Answers = { color: "#4338ca", harmony: "accented", contrast: "AAA", darkMode: "auto" };
