import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { REPOSITORY } from "../support/app";

/** Runs the built `hueproof studio` on a config in a temporary folder, for as long as `use` takes. */
export async function withStudio<T>(config: object, use: (address: string) => Promise<T>): Promise<T> {
  const cwd = mkdtempSync(join(tmpdir(), "hueproof-studio-"));
  writeFileSync(join(cwd, "hueproof.config.ts"), `export default ${JSON.stringify(config)};\n`);
  const child = spawn(process.execPath, [join(REPOSITORY, "dist/cli.js"), "studio", "--port", "0"], { cwd });
  try {
    const printed = String(await once(child.stderr, "data"));
    const [address] = /http:\S+/.exec(printed) ?? [];
    if (!address) throw new Error(printed);
    return await use(address);
  } finally {
    child.kill();
    rmSync(cwd, { recursive: true, force: true });
  }
}
