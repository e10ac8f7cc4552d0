import { diffLines } from "diff";

/** One thing that the project needs, as the user would be told to do it. */
export interface Step {
  title: string;
  code: string;
  /** Whether the plan's edits do it. */
  isPlanned?: boolean;
}

const inLf = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The lines that an edit adds or changes, with a blank line between those that are apart. */
export const addedLines = (before: string, after: string): string =>
  diffLines(inLf(before), inLf(after), { ignoreNewlineAtEof: true })
    .filter(({ added, value }) => added && value.trim())
    .map(({ value }) => {
      const [margin] = /^[ \t]*(?=\S)/m.exec(value) ?? [""];
      return value.replace(new RegExp(`^${margin}`, "gm"), "").trim();
    })
    .join("\n\n");
