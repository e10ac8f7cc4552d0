// Runs a test in Chromium and again in Firefox. Playwright cannot drive a stock Firefox, so Puppeteer does.
import type { Page } from "@playwright/test";
import { launch } from "puppeteer-core";
import { findBrowser } from "../support/browser";
import { test } from "../support/test";

export const ENGINES = ["Chromium", "Firefox"] as const;

/** What the two drivers have in common. */
type Tab = { evaluate<Result>(script: string | (() => Result)): Promise<Result> };

const firefox = findBrowser("firefox");

export const skipWithout = (engine: string) =>
  test.skip(engine === "Firefox" && !firefox, "No Firefox is on the PATH or in FIREFOX_PATH.");

/** Opens an address under a system mode, for as long as `use` runs. */
export async function visit(
  engine: string,
  page: Page,
  address: string,
  system: "light" | "dark",
  use: (tab: Tab) => Promise<void>,
) {
  if (engine === "Chromium") {
    await page.emulateMedia({ colorScheme: system });
    await page.goto(address);
    return use(page);
  }
  const browser = await launch({
    browser: "firefox",
    executablePath: firefox,
    extraPrefsFirefox: { "layout.css.prefers-color-scheme.content-override": system === "dark" ? 0 : 1 },
  });
  try {
    const tab = await browser.newPage();
    await tab.goto(address);
    await use(tab as Tab);
  } finally {
    await browser.close();
  }
}
