import { join } from "node:path";
import { chromium, expect, test } from "@playwright/test";
import { installBrowsers } from "./browser";

const [CHROMIUM, FIREFOX] = ["chromium", "firefox-esr"].map((name) => join("bin", name));

/** Asks for both browsers on a machine that has these files, and on which only these installers work. */
function installOn(files: string[], isDebianRoot: boolean, works: Record<string, string[]> = {}) {
  const log: string[] = [];
  const { executablePath } = installBrowsers(["chromium", "firefox"], {
    env: { PATH: "bin" },
    isDebianRoot,
    exists: (path) => files.includes(path),
    say: (message) => log.push(message),
    run(command) {
      const [name] = /apt-get|playwright/.exec(command) as string[];
      log.push(name);
      files.push(...(works[name] ?? []));
      return name in works;
    },
  });
  return [executablePath, ...log];
}

test("the tests take an installed browser, else Debian's, else Playwright's, and say so first", () => {
  const downloaded = chromium.executablePath();
  const all = { "apt-get": [CHROMIUM, FIREFOX], playwright: [downloaded] };
  expect(installOn([CHROMIUM, FIREFOX], true, all)).toEqual([CHROMIUM]);
  expect(installOn([], true, all)).toEqual([
    CHROMIUM,
    expect.stringMatching(/: chromium firefox-esr$/),
    "apt-get",
  ]);
  expect(installOn([], false, all)).toEqual([
    downloaded,
    expect.stringContaining("Downloading"),
    "playwright",
  ]);
  expect(installOn([], true, { playwright: [downloaded] })[0]).toBe(downloaded);
  expect(() => installOn([], true)).toThrow(/apt-get install chromium.*CHROMIUM_PATH/);
});
