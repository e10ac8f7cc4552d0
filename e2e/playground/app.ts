import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { type App, REPOSITORY } from "../support/app";

export const PLAYGROUND = join(REPOSITORY, "playground");

export function copyPlayground(app: App) {
  cpSync(PLAYGROUND, app.root, {
    recursive: true,
    filter: (path) => !/node_modules|dist|package\.json/.test(path.slice(PLAYGROUND.length)),
  });
  return app;
}

/** Shows the dashboard's toast, menu and tooltip, and hovers a row. */
export async function openOverlays(page: Page) {
  await page.getByRole("button", { name: "Deploy", exact: true }).click();
  await page.getByRole("button", { name: "Actions" }).click();
  await page.getByRole("button", { name: "About regions" }).focus();
  await page.getByRole("cell", { name: "billing-api", exact: true }).hover();
}

/** The markup of each part in docs/building-a-product.md, by the name of its picture. */
export const PARTS: Record<string, string> = Object.fromEntries(
  [
    ...readFileSync(join(REPOSITORY, "docs/building-a-product.md"), "utf8").matchAll(
      /images\/parts\/(\w+)\.webp\)\s+```html\n([\s\S]*?)^```/gm,
    ),
  ].map(([, name, markup]) => [name, markup]),
);

/** The parts on one page, each in an element that has its name as an id. */
export const partsMarkup = () =>
  `<main class="bg-surface text-sm text-foreground">${Object.entries(PARTS)
    .map(([name, markup]) => `\n<div id="${name}" class="p-6">\n${markup}</div>`)
    .join("")}</main>`;
