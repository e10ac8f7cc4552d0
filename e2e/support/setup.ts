// Runs once before the tests: gets the browsers, and packs the package.
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { REPOSITORY } from "./app";
import { installBrowsers } from "./browser";

/** Packs the package, as it was last built, into a folder, and gives the tarball's path. */
export function pack(folder: string) {
  const command = `npm pack --ignore-scripts --silent --pack-destination "${folder}"`;
  return join(folder, execSync(command, { cwd: REPOSITORY, encoding: "utf8" }).trim());
}

export default function setup() {
  process.env.HUEPROOF_BROWSER = JSON.stringify(installBrowsers(["chromium", "firefox"]));
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "hueproof-")));
  const tarball = pack(folder);
  execFileSync("tar", ["-xzf", basename(tarball)], { cwd: folder });
  process.env.HUEPROOF_TEMP = folder;
  process.env.HUEPROOF_TARBALL = tarball;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
