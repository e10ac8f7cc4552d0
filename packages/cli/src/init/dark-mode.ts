// How an app switches between light and dark.
import { readText } from "@hueproof/project";
import { filesAt } from "./app-files";
import type { Look, Reading } from "./look";
import { atRules, type Sheet } from "./sheets";

const darkVariants = (sheets: Sheet[]): string =>
  sheets
    .flatMap((sheet) => atRules(sheet, /^(custom-)?variant$/))
    .filter(({ name, params }) => (name === "variant" ? /^dark\s*\(/ : /^dark\b/).test(params))
    .join();

export function darkModeOf({ app, sheets, variables, sources }: Reading): Look["darkMode"] {
  const dark = variables.filter(({ scope }) => scope === "dark");
  const legacy = filesAt(app.root, ["."], /^tailwind\.config\./)
    .map(readText)
    .join();
  const isLegacyRead = !app.hasTailwind || sheets.some((sheet) => atRules(sheet, "config").length);
  const variant =
    darkVariants(sheets) ||
    (isLegacyRead && /darkMode:\s*\[?\s*["'](class|selector|variant)/.test(legacy) ? "." : "");
  const byClass =
    /[.[]/.test(variant) ||
    dark.some(({ node, isBySystem }) => !isBySystem && !/^@variant/.test(`${node.parent}`));
  const bySystem = variant.includes("prefers-color-scheme") || dark.some(({ isBySystem }) => isBySystem);
  if (byClass) return bySystem ? "auto" : "class";
  const follows = sheets.some(
    ({ text, isInstalled }) =>
      !isInstalled &&
      /prefers-color-scheme:\s*dark|color-scheme:\s*light dark|\bdark:\w|@variant dark/.test(text),
  );
  return bySystem || follows || sources.having(/["'`\s]dark:[a-z]+-/).length ? "media" : undefined;
}

/** The attribute that turns `dark:` on, if it is one that the theme does not follow by itself. */
export const modeAttributeOf = ({ sheets }: Reading): string | undefined =>
  /\[(data-(?!theme\b)[a-z][a-z\d-]*)=["']?dark\b/.exec(darkVariants(sheets))?.[1];

/** Whether the app shows neither a shadow root nor a light section inside a dark page, which `lean` leaves out. */
export const canBeLean = ({ sources }: Reading): boolean =>
  !sources.having(
    /\battachShadow\b|shadowrootmode|\bdefineCustomElement\b|<svelte:options[^>]*customElement|\bLitElement\b|<(?!html\b)[a-z][^<>]*\b(class(Name)?=["']([^"']* )?light[ "']|data-theme=["']light["'])/,
  ).length;

/** Markup or CSS in which a `dark:` class paints something as large as the page. */
const DARK_PAGE =
  /(<(html|body|main)\b[^>]*|@apply[^;]*|\bh-(screen|[dsl]vh)\b[^"'`]*)\bdark:(bg|from)-|\bdark:(bg|from)-[^"'`]*\bh-(screen|[dsl]vh)\b/;

/** Whether the app's `dark:` classes follow the system while its page stays light, as when they came with a copied snippet. */
export function staysLight(reading: Reading): boolean {
  const { sheets, variables, sources } = reading;
  const darkens = (text: string): boolean => DARK_PAGE.test(text) || /\bcolor-scheme\b|\bscheme-/.test(text);
  return (
    darkModeOf(reading) === "media" &&
    variables.every(({ scope }) => scope !== "dark") &&
    !sheets.some(
      ({ text, isInstalled }) => !isInstalled && (darkens(text) || text.includes("@variant dark")),
    ) &&
    !sources.texts.some(([, text]) => darkens(text))
  );
}
