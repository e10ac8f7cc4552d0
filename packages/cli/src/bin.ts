#!/usr/bin/env node
import { realPath } from "@hueproof/project";
import { run } from "./program";
import { guardOutput } from "./runner";

guardOutput();
// On Windows the working directory may be spelled `c:\`, or lie on a `subst` drive, unlike the files found from it.
process.chdir(realPath("."));
await run(process.argv.slice(2));
