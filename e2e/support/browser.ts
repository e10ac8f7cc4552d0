// Gets the tests their browsers: those that are installed, else Debian's, else Playwright's own Chromium.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** Without these, Chromium calls home at every start. */
const args = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** What the search needs of a machine. */
export interface Machine {
  env: Record<string, string | undefined>;
  isDebianRoot: boolean;
  exists(path: string): boolean;
  /** Runs a shell command, and says whether it worked. */
  run(command: string): boolean;
  say(message: string): void;
}

export const IS_DEBIAN_ROOT =
  process.getuid?.() === 0 &&
  existsSync("/etc/os-release") &&
  /^ID="?debian/m.test(readFileSync("/etc/os-release", "utf8"));

const THIS_MACHINE: Machine = {
  env: process.env,
  isDebianRoot: IS_DEBIAN_ROOT,
  exists: existsSync,
  run: (command) =>
    spawnSync(command, { shell: true, stdio: ["ignore", "ignore", 2], cwd: new URL("..", import.meta.url) })
      .status === 0,
  say: console.error,
};

const BROWSERS = {
  chromium: {
    variable: "CHROMIUM_PATH",
    debian: "chromium",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    paths: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
      chromium.executablePath(),
    ],
  },
  firefox: {
    variable: "FIREFOX_PATH",
    debian: "firefox-esr",
    commands: ["firefox", "firefox-esr"],
    paths: [
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
    ],
  },
};

type Name = keyof typeof BROWSERS;

export function findBrowser(name: Name, { env, exists } = THIS_MACHINE) {
  const { variable, commands, paths } = BROWSERS[name];
  const named = env[variable];
  if (named && !exists(named)) throw new Error(`${variable} is ${named}, and there is no such file.`);
  const onPath = (env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => commands.map((one) => join(folder, one)));
  return named || [...onPath, ...paths].find((path) => exists(path));
}

/** Installs those of the browsers that are missing, as far as it can. Throws if there is then no Chromium. */
export function installBrowsers(names: Name[], machine = THIS_MACHINE) {
  const { isDebianRoot, run, say } = machine;
  const missing = names
    .filter((name) => !findBrowser(name, machine))
    .map((name) => BROWSERS[name].debian)
    .join(" ");
  if (missing && isDebianRoot) {
    say(`The tests need a browser. Installing from Debian, with apt-get: ${missing}`);
    if (!run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${missing}`))
      say(`apt-get could not install ${missing}.`);
  }
  if (!findBrowser("chromium", machine)) {
    say("The tests need a browser. Downloading Playwright's Chromium.");
    run("npx --no playwright install --no-shell chromium");
  }
  const executablePath = findBrowser("chromium", machine);
  if (!executablePath) {
    throw new Error(
      "The tests need Chromium or Chrome, and none could be installed. Install one (on Debian: sudo apt-get install chromium firefox-esr), or set CHROMIUM_PATH to its executable.",
    );
  }
  return { executablePath, args };
}

export const launchBrowser = () => chromium.launch(installBrowsers(["chromium"]));
