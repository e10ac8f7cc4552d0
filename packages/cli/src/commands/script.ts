import { createHash } from "node:crypto";
import { type ModeScriptOptions, modeScript } from "@hueproof/dom";
import type { Command } from "commander";
import { print } from "../terminal";

export function addScriptCommand(program: Command): void {
  program
    .command("script")
    .description("print the script that sets the stored mode before first paint")
    .option("--key <name>", "the storage key, for two apps on one origin")
    .option("--cookie", "also store the choice in a cookie")
    .option("--forced <mode>", "show light or dark, whatever is stored")
    .option("--system", "set the class from the system when nothing is chosen")
    .option("--theme-color", "keep the theme-color meta tag equal to the surface")
    .option("--hash", "print its source expression for a Content-Security-Policy instead")
    .action(({ hash, ...options }: ModeScriptOptions & { hash?: boolean }) => {
      const source = modeScript(options);
      if (hash) print(`'sha256-${createHash("sha256").update(source).digest("base64")}'\n`);
      // A newline in a file or a pipe would change the hash.
      else print(process.stdout.isTTY ? `${source}\n` : source);
    });
}
