#!/usr/bin/env node
import { Command } from "commander";
import { addCheckCommand } from "./commands/check";
import { addScriptCommand } from "./commands/script";
import { addStudioCommand } from "./commands/studio";

const program = new Command("hueproof");
for (const add of [addCheckCommand, addScriptCommand, addStudioCommand]) add(program);
await program.parseAsync();
