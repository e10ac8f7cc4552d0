import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Without these, Chromium calls home at every start. */
const args = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

async function findChromium(): Promise<string> {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH ?? [...onPath, chromium.executablePath()].find(existsSync);
  if (found) return found;
  if (process.platform === "linux" && process.arch === "x64") {
    // This package carries a Chromium, and unpacks the system libraries too when it believes it is on Lambda.
    process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
    return (await import("@sparticuz/chromium")).default.executablePath();
  }
  const { execSync } = await import("node:child_process");
  execSync("npx playwright install chromium", { stdio: "inherit", cwd: new URL("..", import.meta.url) });
  return chromium.executablePath();
}

/** How to launch a Chromium: the one in `CHROMIUM_PATH`, on the `PATH`, Playwright's, or one installed now. */
export const launchOptions = async () => ({ executablePath: await findChromium(), args });

export const launchBrowser = async () => chromium.launch(await launchOptions());
