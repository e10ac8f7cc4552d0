// Runs once before the tests: gets the browsers, and packs the package.
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { REPOSITORY } from "./app";
import { installBrowsers } from "./browser";

export default function setup() {
  process.env.HUEPROOF_BROWSER = JSON.stringify(installBrowsers(["chromium", "firefox"]));
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "hueproof-")));
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, { cwd: REPOSITORY });
  const [tarball] = readdirSync(folder);
  execFileSync("tar", ["-xzf", tarball], { cwd: folder });
  process.env.HUEPROOF_TEMP = folder;
  process.env.HUEPROOF_TARBALL = join(folder, tarball);
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
