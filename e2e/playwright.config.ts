import { defineConfig } from "@playwright/test";

export default defineConfig({
  testMatch: "*.spec.ts",
  globalSetup: "./support/setup.ts",
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  // File watchers can miss an event on a busy machine. A test that needs its second try is listed as flaky.
  retries: 1,
  forbidOnly: true,
  reporter: "list",
  use: { launchOptions: JSON.parse(process.env.HUEPROOF_BROWSER ?? "{}") },
});
