export type Tokens = Record<string, string>;

/** The colors of a small page in one mode: body text, a link, and a button with its label. */
export interface Page {
  surface: string;
  text: string;
  link: string;
  fill: string;
  label: string;
}

/** One generator, used as its own documentation shows. */
export interface Peer {
  /** Every token of a light and a dark theme, as strings. */
  generate(color: string): Tokens[];
  /** The light page and the dark one. */
  pages(tokens: Tokens[]): Page[];
}
