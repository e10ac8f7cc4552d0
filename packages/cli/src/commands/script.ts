import type { Command } from "commander";

export function addScriptCommand(_program: Command): void {}
