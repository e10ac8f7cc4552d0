import type { Page } from "@playwright/test";

export const VIEWS = [
  "Components",
  "Tokens",
  "Contrast",
  "Curves",
  "Charts",
  "Gradients",
  "Compare",
  "Notes",
];

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

export const openView = (page: Page, name: string) => page.getByRole("tab", { name }).click();

export async function enter(page: Page, name: string, text: string) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

/** Presses on a control, and gives a way to move the pointer to shares of its width and height. */
export async function grab(page: Page, selector: string, x: number, y: number) {
  const box = (await page.locator(selector).boundingBox()) as DOMRect;
  const moveTo = (across: number, down: number) =>
    page.mouse.move(box.x + box.width * across, box.y + box.height * down);
  await moveTo(x, y);
  await page.mouse.down();
  return moveTo;
}
