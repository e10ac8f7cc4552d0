import { vi } from "vitest";
import { run } from "../src/program";

/** Runs a command line in this process, and gives what it printed. */
export async function hueproof(line) {
  const printed = { stdout: "", stderr: "" };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => {
      printed[name] += text;
      return true;
    }),
  );
  try {
    await run(line.split(" ").filter(Boolean));
    return { code: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
