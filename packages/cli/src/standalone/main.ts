// The entry of the standalone executable, which scripts/binary.ts builds.
import { fail } from "@hueproof/core/error";
import { addContrastCommand } from "../commands/contrast";
import { addDiffCommand } from "../commands/diff";
import { addScriptCommand } from "../commands/script";
import { type AddCommand, guardOutput, runWith } from "../runner";

/** These commands load a project's own tools, which takes Node. */
const needsPackage =
  (name: string): AddCommand =>
  (program) => {
    program
      .command(name)
      .description("needs the npm package")
      .helpOption(false)
      .allowUnknownOption()
      .allowExcessArguments()
      .action(() => fail("unsupported", "", `${name} needs Node and the npm package: npx hueproof ${name}`));
  };

guardOutput();
void runWith(
  [
    needsPackage("init"),
    needsPackage("check"),
    addContrastCommand,
    addDiffCommand,
    addScriptCommand,
    needsPackage("studio"),
  ],
  process.argv.slice(2),
);
