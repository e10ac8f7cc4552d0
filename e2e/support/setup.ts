// Runs once before the tests: packs the package, and finds a browser.
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { REPOSITORY } from "./app";
import { launchOptions } from "./browser";

export default async function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "hueproof-")));
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, { cwd: REPOSITORY });
  const [tarball] = readdirSync(folder);
  execFileSync("tar", ["-xzf", tarball], { cwd: folder });
  process.env.HUEPROOF_TEMP = folder;
  process.env.HUEPROOF_TARBALL = join(folder, tarball);
  process.env.HUEPROOF_BROWSER = JSON.stringify(await launchOptions());
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
