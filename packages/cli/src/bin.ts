#!/usr/bin/env node
import { run } from "./program";
import { allowClosedPipe } from "./runner";

allowClosedPipe();
await run(process.argv.slice(2));
