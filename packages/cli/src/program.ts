import { addCheckCommand } from "./commands/check";
import { addContrastCommand } from "./commands/contrast";
import { addDiffCommand } from "./commands/diff";
import { addInitCommand } from "./commands/init";
import { addScriptCommand } from "./commands/script";
import { addStudioCommand } from "./commands/studio";
import { runWith } from "./runner";

/** Runs the package's command line, and leaves its result in `process.exitCode`. */
export const run = (args: string[]): Promise<void> =>
  runWith(
    [addInitCommand, addCheckCommand, addContrastCommand, addDiffCommand, addScriptCommand, addStudioCommand],
    args,
  );
