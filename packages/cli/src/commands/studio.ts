import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { fail, show } from "@hueproof/core/error";
import type { Command } from "commander";
import { say } from "../terminal";

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  return fail("invalid-value", "--port", `${show(text)} is not a port. Use a number from 0 to 65535.`);
}

export function addStudioCommand(program: Command): void {
  program
    .command("studio")
    .description("tune the theme by eye in a browser, and save it to the config")
    .option("--config <file>", "the config file (default: the nearest hueproof.config.*)")
    .option("-p, --port <number>", "the port on 127.0.0.1 (default: 4837, or any that is free)")
    .action(async ({ config, port }: { config?: string; port?: string }) => {
      if (config !== undefined && !existsSync(config))
        fail("file", "--config", `there is no file ${show(config)}.`);
      const at = port === undefined ? undefined : readPort(port);
      const { serveStudio } = await import("@hueproof/studio");
      const server = await serveStudio({ root: process.cwd(), project: { config } }, at);
      const address = server.address() as AddressInfo;
      say(`The studio is at http://${address.address}:${address.port}/\nPress Ctrl+C to stop it.`);
    });
}
