import type { ModeName } from "@hueproof/core/config";

/** A pair of colors that fails, as `hueproof check --json` prints it. */
export interface Finding {
  /** From the project's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
  mode: ModeName;
  /** The named theme, if the pair is not the main theme's. */
  theme?: string;
  /** `rest`, `hover`, `focus` or `active`, after any other variants that it takes: `md:hover`. */
  state: string;
  /** As painted, in hex. */
  foreground: string;
  background: string;
  /** Rounded down to two decimals. */
  ratio: number;
  required: number;
  suggestion: string | null;
}

/** A finding with what it takes to show it. */
export interface DetailedFinding extends Finding {
  sourceLine: string;
  /** The length of what it points at. */
  length: number;
  /** The two colors as they are written. */
  written: [foreground: string, background: string];
  /** What the suggestion takes the place of. */
  replaces?: string;
}

/** A file that could not be read. */
export interface Problem {
  file: string;
  line?: number;
  message: string;
}

export interface Report {
  /** The files that it covers. */
  files: string[];
  /** The paths of the stylesheets that it rests on. */
  stylesheets: string[];
  findings: DetailedFinding[];
  problems: Problem[];
  /** Elements with text, and rules, whose colors were measured. */
  checked: number;
  /** Those whose colors are not known, and the files that could not be read. */
  skipped: number;
}

export const emptyReport = (): Report => ({
  files: [],
  stylesheets: [],
  findings: [],
  problems: [],
  checked: 0,
  skipped: 0,
});

export const mergeReports = (reports: Report[], stylesheets: string[]): Report => ({
  stylesheets,
  files: reports.flatMap(({ files }) => files),
  findings: reports.flatMap(({ findings }) => findings),
  problems: reports.flatMap(({ problems }) => problems),
  checked: reports.reduce((sum, { checked }) => sum + checked, 0),
  skipped: reports.reduce((sum, { skipped }) => sum + skipped, 0),
});
