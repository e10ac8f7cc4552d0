import type { ModeName } from "@hueproof/core/config";
import type { Position } from "./source";

/** A pair of colors that fails, as `hueproof check --json` prints it. Its position is what the user would change. */
export interface Finding extends Position {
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
  /** Where the other color is written, if that is on another element. */
  from?: Position;
  /** The elements whose text fails, unless that is just the one that it points at. */
  elements?: Position[];
}

/** A finding with what it takes to show and mend it. */
export interface DetailedFinding extends Finding {
  sourceLine: string;
  /** What it points at. */
  culprit: string;
  /** The two colors as they are written. */
  written: [foreground: string, background: string];
  /** Which of the two `from` is. */
  other: "text" | "background";
  /** The elements whose text fails, always. */
  holders: Position[];
  /** What the suggestion takes the place of. Without this it goes beside the culprit. */
  replaces?: string;
  /** Set if the suggestion can be written at the finding's position. */
  edit?: {
    /** Whether it was measured, and does no harm, wherever the class is used. */
    isSafe: boolean;
    /** Names the pieces of text that it bears on. Edits that share none cannot interfere. */
    reach: number[];
  };
  /** The index of the advice in `Report.variables` that would mend it too. */
  variable?: number;
}

/** A value for a variable that mends all the findings that it causes. */
export interface VariableAdvice extends Position {
  name: string;
  value: string;
}

/** A file that could not be read. */
export interface Problem {
  file: string;
  line?: number;
  message: string;
  /** Set if only a part of it was left out. */
  isPartial?: boolean;
}

export const REASONS = {
  unused: "no page was seen to show it",
  library: "it is inside a library's component",
  image: "it lies on an image or a gradient",
  overlap: "it may lie over another element",
  effect: "it is under a filter, a blend mode or a shadow",
  class: "a class is made at run time",
  value: "a color or a variable is set at run time",
  browser: "a color is the browser's own",
  stylesheet: "a stylesheet could not be read",
  size: "it passes only as large text, and its size is not known",
  conditions: "it fails only under conditions that may never hold together",
  unread: "the file could not be read",
};

export interface Reason {
  reason: keyof typeof REASONS;
  /** The component, the value or the stylesheet. */
  detail?: string;
}

export interface Skip extends Position, Reason {
  /** The mode in which it could not be measured, if it could in the other. */
  mode?: ModeName;
}

export interface Report {
  /** The files that it covers. */
  files: string[];
  /** The paths of all else that it rests on: stylesheets, plugins, and files imported from outside. */
  inputs: string[];
  findings: DetailedFinding[];
  variables: VariableAdvice[];
  problems: Problem[];
  /** Elements with text, and rules, whose colors were measured in every mode. */
  checked: number;
  /** The rest, and the files that could not be read. */
  skipped: number;
  skips: Skip[];
  /** How many findings a baseline hid. */
  baselined?: number;
}

export const emptyReport = (): Report => ({
  files: [],
  inputs: [],
  findings: [],
  variables: [],
  problems: [],
  checked: 0,
  skipped: 0,
  skips: [],
});
