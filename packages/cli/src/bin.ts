#!/usr/bin/env node
import { run } from "./program";

// A reader such as `head` closes the pipe once it has enough, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

await run(process.argv.slice(2));
