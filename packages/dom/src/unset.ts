// A run-time theme from another config than the build's leaves some of the page in the build's colors.
import type { Theme } from "@hueproof/core";
import { completed, variableName } from "@hueproof/core/emit";

const MOST_NAMED = 4;

let isSaid = false;

/** The variables of tokens: those that a rule sets along with a mode, or picks from a light and a dark half. */
function* tokenVariables(parent: object): Generator<string> {
  for (const rule of (parent as Partial<CSSGroupingRule>).cssRules ?? []) {
    yield* tokenVariables(rule);
    const { style } = rule as Partial<CSSStyleRule>;
    if (!style?.cssText.includes("--hp-")) continue;
    const setsMode = style.getPropertyValue("--hp-mode");
    for (const name of Array.from(style)) {
      if (/^--(?!hp-)/.test(name) && (setsMode || style.getPropertyValue(name).includes("--hp-l-")))
        yield name;
    }
  }
}

function sayUnset(theme: Theme, element: Element): void {
  const page = element.ownerDocument;
  if (isSaid || !page.defaultView) return;
  const { light, output } = completed(theme);
  const own = new Set(Object.keys(light).map((token) => variableName(token, output)));
  const computed = page.defaultView.getComputedStyle(element);
  // A browser keeps the rules of another origin's sheet to itself.
  const sheets = Array.from(page.styleSheets).filter(({ href }) => !href || href.startsWith(`${origin}/`));
  const unset = [...new Set(sheets.flatMap((sheet) => [...tokenVariables(sheet)]))].filter(
    (name) => !own.has(name) && computed.getPropertyValue(name).trim(),
  );
  if (!unset.length) return;
  isSaid = true;
  const more = unset.length > MOST_NAMED ? ` and ${unset.length - MOST_NAMED} more` : "";
  console.warn(
    `[hueproof] A run-time theme does not set ${unset.slice(0, MOST_NAMED).join(", ")}${more}, so the page's own colors show through. Solve it from the build's config: createTheme(withColor(config, color)).`,
  );
}

/** In development, says once if a theme that starts at an element leaves some of the page's tokens as they were. */
export function warnOfUnset(theme: Theme, element: Element | null): void {
  try {
    // A bundler fills this in, and so drops all of the above from a production build.
    if (process.env.NODE_ENV === "development" && element) queueMicrotask(() => sayUnset(theme, element));
  } catch {
    // With no bundler there is no `process`, and no development mode.
  }
}
