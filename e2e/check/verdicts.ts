import type { Page } from "@playwright/test";

export interface Verdict {
  id: number;
  foreground: string;
  background: string;
}

/** Blends are rounded at different steps. */
export const isNear = (a: string, b: string) =>
  [1, 3, 5].every(
    (at) =>
      Math.abs(Number.parseInt(a.slice(at, at + 2), 16) - Number.parseInt(b.slice(at, at + 2), 16)) <= 3,
  );

/** What axe, which the page has loaded, makes of each piece of text. An element's id is its number after a letter. */
export function verdictsOf(page: Page) {
  return page.evaluate(async () => {
    const { axe } = window as unknown as { axe: typeof import("axe-core") };
    const results = await axe.run("body", {
      runOnly: ["color-contrast"],
      selectors: false,
      elementRef: true,
    });
    const list = (group: typeof results.passes) =>
      (group[0]?.nodes ?? []).map(({ element, any: [{ data }] }) => ({
        id: Number(element?.id.slice(1)),
        foreground: data?.fgColor,
        background: data?.bgColor,
        ratio: data?.contrastRatio,
      }));
    // axe leaves text in the very color of its background for a person to judge, in case it is meant to be hidden.
    const invisible = list(results.incomplete).filter(({ ratio }) => ratio === 1);
    return {
      failed: [...list(results.violations), ...invisible],
      passed: list(results.passes).map(({ id }) => id),
    };
  });
}
