#!/usr/bin/env node
import { run } from "./program";
import { guardOutput } from "./runner";

guardOutput();
await run(process.argv.slice(2));
