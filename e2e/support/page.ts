import { createRequire } from "node:module";
import type { Page } from "@playwright/test";

export const styleOf = (page: Page, selector: string, property = "background-color") =>
  page
    .locator(selector)
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** A computed color as Chromium paints it, in hex. The alpha is left off, and so is lost from a translucent one. */
export const colorOf = (page: Page, selector: string, property = "background-color") =>
  page.locator(selector).evaluate((element, name) => {
    const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    context.fillStyle = `rgb(from ${getComputedStyle(element).getPropertyValue(name)} r g b / 1)`;
    context.fillRect(0, 0, 1, 1);
    const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
  }, property);

/** Runs axe, with all its default rules or only some, and lists what failed and how many checks passed. */
export async function runAxe(page: Page, rules?: string[], selector = "html") {
  if (!(await page.evaluate(() => "axe" in window))) {
    await page.evaluate(createRequire(import.meta.url)("axe-core").source);
  }
  return page.evaluate(
    async ([values, context]) => {
      const { axe } = window as unknown as { axe: typeof import("axe-core") };
      const results = await axe.run(context, values ? { runOnly: { type: "rule", values } } : {});
      return {
        violations: results.violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
        ),
        passes: results.passes.reduce((count, { nodes }) => count + nodes.length, 0),
      };
    },
    [rules, selector] as const,
  );
}

/** axe's AAA rule leaves what fails AA to the AA rule, so AAA takes both. */
export const AAA = ["color-contrast", "color-contrast-enhanced"];
export const AA = ["color-contrast"];

/** Yellow, lime, navy, red, brown, pastel, neon, black, white, gray, indigo and teal. */
export const BRANDS = [
  "#ffe629",
  "#84cc16",
  "#0c1445",
  "#e50914",
  "#7b4a21",
  "#f8c8dc",
  "#39ff14",
  "#000000",
  "#ffffff",
  "#777777",
  "#635bff",
  "#03525e",
];
