import { createHash } from "node:crypto";
import { modeScript } from "@hueproof/dom";
import type { Command } from "commander";

export function addScriptCommand(program: Command): void {
  program
    .command("script")
    .description("print the script that sets the stored mode before first paint")
    .option("--hash", "print its source expression for a Content-Security-Policy instead")
    .action(({ hash }: { hash?: boolean }) => {
      const source = modeScript();
      if (hash) process.stdout.write(`'sha256-${createHash("sha256").update(source).digest("base64")}'\n`);
      // A newline in a file or a pipe would change the hash.
      else process.stdout.write(process.stdout.isTTY ? `${source}\n` : source);
    });
}
