import type { ModeName } from "@hueproof/core/config";
import type { Input, TextEdit } from "@hueproof/project";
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
  /** Set if no suggestion was sought, as the budget for advice had run out. */
  isUnadvised?: boolean;
  /** Where the other color is written, if that is on another element. */
  from?: Position;
  /** The elements whose text fails, unless that is just the one that it points at. */
  elements?: Position[];
}

export interface Edit extends Position, TextEdit {}

/** Why `--fix` leaves a finding. */
export const WITHHELD = {
  place: "it cannot be written in that place",
  design: "it changes the hue or the design",
  token: "it would trade a token for a palette color",
  harm: "it would lower the contrast of other text, or in another state",
  unmeasured: "the class is also used where it could not be measured",
  reversal: "it would turn light text dark, or dark text light",
  distinction: "two colors that differ would look alike, or change places",
  border: "a border of the same color is written elsewhere",
  mention: "the class is also a selector, a key or part of a comparison",
  untried: "no fix was asked for",
};

export type Withheld = keyof typeof WITHHELD;

/** A finding with what it takes to show and mend it. */
export interface DetailedFinding extends Finding {
  sourceLine: string;
  /** What it points at. */
  culprit: string;
  /** The two colors as they are written. */
  written: [foreground: string, background: string];
  /** How it may also be reported, as other advice would point at another of its colors. A baseline takes any of them. */
  aliases: Pick<DetailedFinding, "file" | "written" | "sourceLine" | "theme">[];
  /** Which of the two `from` is. */
  other: "text" | "background";
  /** The elements whose text fails, always. */
  owners: Position[];
  /** What the suggestion takes the place of. Without this it goes beside the culprit. */
  replaces?: string;
  /** The other classes that the suggestion changes: the states beyond its color, and a matching border. */
  companions: Edit[];
  /** Set if the suggestion is safe to write unasked. */
  fix?: {
    /** All in the finding's file, and its own first. */
    edits: Edit[];
    /** Names the pieces of text that it bears on. Fixes that share none cannot interfere. */
    reach: number[];
  };
  /** Why the suggestion is not safe, if there is one. */
  withheld?: Withheld;
  /** The index of the advice in `Report.variables` that would mend it too. */
  variable?: number;
}

/** A value for a variable that mends all the findings that it causes. */
export interface VariableAdvice extends Position {
  name: string;
  value: string;
  /** The app's own theme that it is declared for, if any. */
  theme?: string;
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
  route: "it lies on the bare page, and not all of that page's layouts were found",
  library: "it is inside a library's component",
  image: "it lies on an image or a gradient",
  overlap: "it may lie over another element",
  effect: "it is under a filter, a blend mode, a shadow or a stroke",
  class: "a class is made at run time",
  value: "a color or a variable is set at run time",
  browser: "a color is the browser's own",
  stylesheet: "a stylesheet could not be read",
  size: "it passes only as large text, and its size is not known",
  conditions: "it fails only under conditions that may never hold together",
  limit: "it lies past one of the check's limits",
  unread: "the file could not be read",
  language: "the check does not read its language",
};

export interface Reason {
  reason: keyof typeof REASONS;
  /** The component, the value or the stylesheet. */
  detail?: string;
}

export interface Skip extends Position, Reason {
  /** Set if the same element was measured in another place that shows it. */
  isCheckedElsewhere?: boolean;
  /** The mode in which it could not be measured, if it could in the other. */
  mode?: ModeName;
}

export interface Report {
  /** The files that it covers. */
  files: string[];
  /** All else that it rests on: stylesheets, plugins, files imported from outside, and where imports led. */
  inputs: Input[];
  findings: DetailedFinding[];
  variables: VariableAdvice[];
  problems: Problem[];
  /** What was left out on purpose, in sentences. */
  notes: string[];
  /** Elements with text, and rules, whose colors were measured in every mode. */
  checked: number;
  /** The rest, and the files that could not be read. */
  skipped: number;
  skips: Skip[];
  /** Set if the whole app has text and none of it could be measured in any mode, whichever files the report covers. */
  isUnmeasured: boolean;
  /** How many findings a baseline hid. */
  baselined?: number;
}

/** What became of the text that one element holds in the source, in one mode, over all its uses and states. */
export interface Verdict extends Position {
  mode: ModeName;
  verdict: "passes" | "fails" | "skipped";
}
