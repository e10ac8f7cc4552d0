import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { addWriteAction } from "./commands/write";
import { BAD_INPUT, describeUnprinted, isBadInput, print, reportError } from "./terminal";

/** An unquoted `#635bff` never reaches the program, which sees only that something is missing. */
const LOST_COLOR = /--color .* argument missing|missing required argument '(fore|back)ground'/;
const QUOTE_HINT = 'To a shell, # starts a comment. Write "#635bff" in quotes, or 635bff.\n';

export type AddCommand = (program: Command) => void;

function createProgram(commands: AddCommand[]): Command {
  // A command takes these settings from the program when it is added.
  const program = new Command("hueproof")
    .version(version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .enablePositionalOptions()
    .exitOverride()
    // With their arguments, the commands' names leave the descriptions no room to wrap.
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({
      writeOut: print,
      outputError: (text, write) => write(LOST_COLOR.test(text) ? text + QUOTE_HINT : text),
    })
    .hook("preSubcommand", (root, command) => {
      const early = root.options.find(
        (option) => root.getOptionValueSource(option.attributeName()) === "cli",
      );
      if (early) root.error(`error: options go after the command: hueproof ${command.name()} ${early.long}`);
    });
  addWriteAction(program);
  for (const add of commands) add(program);
  return program.helpCommand("help [command]", "print a command's help");
}

/** Runs the command line with these commands, and leaves its result in `process.exitCode`. */
export async function runWith(commands: AddCommand[], args: string[]): Promise<void> {
  try {
    await createProgram(commands).parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode) process.exitCode = BAD_INPUT;
      return;
    }
    if (!isBadInput(error)) throw error;
    reportError(error);
    process.exitCode = BAD_INPUT;
  }
}

/** Ends the program if its output fails. A reader such as `head` closes the pipe once it has enough, which is no fault. */
export function guardOutput(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    reportError({ message: describeUnprinted(error) });
    process.exit(BAD_INPUT);
  });
}
