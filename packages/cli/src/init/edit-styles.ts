// Imports the theme in a stylesheet, and takes out the declarations that it replaces.

import { basename } from "node:path";
import type { Theme } from "@hueproof/core";
import { emittedName, variableName } from "@hueproof/core/emit";
import { shownPath } from "@hueproof/project";
import { cut, lineEnd, lineStart, marginAt, splice } from "@hueproof/studio/edit";
import type { AtRule, ChildNode, Container, Node } from "postcss";
import type { App } from "./detect";
import type { Drafts } from "./drafts";
import {
  atRules,
  locateOwn,
  parseSheet,
  readSheets,
  requestOf,
  type Sheet,
  type Variable,
  variablesIn,
} from "./sheets";
import type { Step } from "./step";
import type { Survey } from "./survey";

const startOf = ({ source }: Node): number => source?.start?.offset as number;
const endOf = ({ source }: Node): number => source?.end?.offset as number;
const newlineOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

/** Cuts a node, and one of the blank lines that it stood between. */
function cutNode(text: string, node: Node): string {
  const at = lineStart(text, startOf(node));
  const edited = cut(text, startOf(node), endOf(node));
  if (text.slice(at, startOf(node)).trim()) return edited;
  const [before, after] = [edited.slice(0, at), edited.slice(at)];
  const [blankAbove] = /(?<=\n)[ \t]*\r?\n$/.exec(before) ?? [];
  const [blankBelow] = /^[ \t]*\r?\n/.exec(after) ?? [];
  if (blankBelow && (blankAbove || /(^|\{\s*)$/.test(before))) return before + after.slice(blankBelow.length);
  return blankAbove && /^[ \t]*(\}|$)/.test(after) ? before.slice(0, -blankAbove.length) + after : edited;
}

/** The nodes, with a block in the place of its children if it has nothing else: no comment, and no other declaration. */
function withEmptied(nodes: Node[]): Node[] {
  const gone = new Set(nodes);
  for (const { parent } of gone) {
    if (!parent || parent.type === "root") continue;
    // What is left of a plugin's theme only names it.
    const isOption = (child: ChildNode): boolean =>
      (parent as AtRule).name === "plugin" && child.type === "decl" && !child.prop.startsWith("--");
    if ((parent as Container).every((child) => gone.has(child) || isOption(child))) gone.add(parent);
  }
  return [...gone].filter(({ parent }) => !parent || !gone.has(parent));
}

const headOf = (node: Node): string => `${node}`.split("{")[0].trim().replace(/\s+/g, " ");

function describeRemoval({ file }: Sheet, variables: Variable[]): Step {
  const names = [...new Set(variables.map(({ node }) => node.prop))].join(", ");
  const blocks = [...new Set(variables.map(({ node }) => headOf(node.parent as Node)))].join("; ");
  const code = names.replace(/(.{1,90})(?: |$)/g, "$1\n").trim();
  return {
    title: `In ${shownPath(file)}, delete these variables, which the theme supplies (in ${blocks}):`,
    code,
    isPlanned: true,
  };
}

/** Where one variable did the work of several tokens, as for `text-primary`, a scope that sets it must now set those too. */
function companionsOf({ node }: Variable, { output }: Theme, splits: Record<string, string> = {}): string[] {
  if ((node.parent as AtRule).name === "plugin") return [];
  const value = `var(${node.prop})`;
  const isSet = (token: string): boolean => variableName(token, output) === node.prop;
  const companions = Object.entries(splits).flatMap(([token, other]) =>
    isSet(token) ? [[other, value]] : [],
  );
  const role = output.roles.find(isSet);
  if (role) companions.push([`${role}-text`, value], [`${role}-border`, value]);
  // The config's rule for a hovered button takes the place of this fade.
  if (
    role &&
    !output.format.endsWith("-raw") &&
    JSON.stringify(output.rules).includes(variableName(`${role}-hover`, output))
  )
    companions.push([`${role}-hover`, `color-mix(in oklab, ${value} 90%, transparent)`]);
  return companions
    .map(([token, own]) => [variableName(token, output), own])
    .filter(([name]) => !node.parent?.some((other) => other.type === "decl" && other.prop === name))
    .map(([name, own]) => `${name}: ${own};`);
}

export function removeReplaced(survey: Survey, theme: Theme): Step[] {
  const { look, sheets, alternates, variables, drafts, followers, kit } = survey;
  const companions = (variable: Variable): string[] => companionsOf(variable, theme, kit?.splits);
  const { output } = theme;
  const tokens = Object.keys(theme.light);
  const supplied = new Set([
    ...tokens.flatMap((token) => [variableName(token, output), `--color-${emittedName(token, output)}`]),
    ...Object.keys(output.vars).map((name) => `--${name}`),
  ]);
  // A theme of the app's that the config has no named theme for must not be lost.
  const unnamed = Object.entries(look.themes).flatMap(([name, named]) =>
    name in theme.themes ? [] : named.variables.map(({ node }) => node),
  );
  const replaced = [...look.replaced, ...(followers?.listed ?? [])].filter(
    ({ node, scope, isShared, sheet }) =>
      scope !== "other" &&
      !isShared &&
      supplied.has(node.prop) &&
      !unnamed.includes(node) &&
      // Other apps may import it, and have no theme.
      !survey.shared.includes(sheet),
  );
  const names = new Set(replaced.map(({ node }) => node.prop));
  const scoped = variables.filter(
    (one) => (one.scope === "other" || one.isShared) && names.has(one.node.prop) && companions(one).length,
  );

  // Under a config of the user's own, the shades may not be there.
  const isSupplied = ([, value]: [Variable, string]): boolean =>
    [...value.matchAll(/var\((--color-[\w-]+)[,)]/g)].every(
      ([, name]) => supplied.has(name) || !name.startsWith(`--color-${followers?.shades.name}-`),
    );
  const rewritten = (followers?.rewritten ?? []).filter(isSupplied);
  const redeclared = (followers?.redeclared ?? [])
    .filter(isSupplied)
    .map(([{ node }, value]) => `  ${node.prop}: ${value};`);
  const block = [
    "/* These colors of Tailwind's config follow the brand in hueproof's. */",
    "@theme {",
    ...redeclared,
    "}",
  ];

  const steps = [...sheets, ...alternates]
    .filter(({ isInstalled }) => !isInstalled)
    .flatMap((sheet) => {
      const redirected = rewritten.filter(([one]) => one.sheet === sheet);
      const [gone, kept] = [replaced, scoped].map((some) => some.filter((one) => one.sheet === sheet));
      const changes = [
        ...withEmptied(gone.map(({ node }) => node)).map((node) => ({
          node,
          make: (text: string) => cutNode(text, node),
        })),
        ...redirected.map(([{ node }, value]) => {
          const written = node.raws.value?.raw ?? node.value;
          const start = sheet.text.indexOf(written, startOf(node) + node.prop.length);
          return { node, make: (text: string) => splice(text, start, start + written.length, value) };
        }),
        ...kept.map((variable) => {
          const start = startOf(variable.node);
          const isAlone = !sheet.text.slice(lineStart(sheet.text, start), start).trim();
          const gap = isAlone ? newlineOf(sheet.text) + marginAt(sheet.text, start) : " ";
          return {
            node: variable.node,
            make: (text: string) => splice(text, start, start, companions(variable).join(gap) + gap),
          };
        }),
      ].sort((a, b) => startOf(b.node) - startOf(a.node));
      drafts.write(
        sheet.file,
        changes.reduce((text, { make }) => make(text), drafts.read(sheet.file)),
      );
      const additions = kept.map(
        (one) => `${headOf(one.node.parent as Node)} { ${companions(one).join(" ")} }`,
      );
      return [
        ...(gone.length ? [describeRemoval(sheet, gone)] : []),
        ...(redirected.length
          ? [
              {
                title: `In ${shownPath(sheet.file)}, let the shades of your brand follow the config:`,
                code: redirected
                  .map(([{ node }, value]) => `${headOf(node.parent as Node)} { ${node.prop}: ${value}; }`)
                  .join("\n"),
                isPlanned: true,
              },
            ]
          : []),
        ...(kept.length
          ? [
              {
                title: `In ${shownPath(sheet.file)}, let text and borders follow your other themes:`,
                code: additions.join("\n"),
                isPlanned: true,
              },
            ]
          : []),
      ];
    });
  return [...steps, ...(redeclared.length ? appendStatement(survey.app, drafts, block.join("\n")) : [])];
}

const resetsIn = (sheets: Sheet[]): Variable[] =>
  variablesIn(sheets).filter(({ node, level }) => !level && /^--(color-)?\\?\*$/.test(node.prop));

/** The statement after which the theme's import goes, if it is not to be the first. */
function anchorIn(sheet: Sheet, hasTailwind: boolean, drafts: Drafts, kit?: RegExp): AtRule | undefined {
  const imports = atRules(sheet, /^(import|charset)$/).filter(({ parent }) => parent?.type === "root");
  // A remote import must stay ahead of every rule, and a reset of Tailwind's colors ahead of the theme.
  return imports.findLast((rule) => {
    const request = requestOf(rule);
    if (rule.name === "charset" || /^((https?:)?\/\/|tailwindcss(\/|$))/.test(request)) return true;
    if (kit?.test(request)) return true;
    const file = hasTailwind && locateOwn(request, sheet.file);
    return file && resetsIn(readSheets(file, drafts)).length > 0;
  });
}

/** Under PostCSS, Vite inlines the imports before Tailwind runs, and only those at the very top. */
const inlinesImports = ({ tool, packages }: App): boolean =>
  /^(vite|sveltekit|react-router|nuxt|astro)$/.test(tool ?? "") && !("@tailwindcss/vite" in packages);

/** Tailwind's own meaning of `dark:`, for an app that must keep it under a theme with no dark mode. */
export const STOCK_DARK = "@custom-variant dark (@media (prefers-color-scheme: dark));";

/** Adds a statement at the end of the main stylesheet, where it is after every import. */
export function appendStatement({ stylesheet }: App, drafts: Drafts, statement: string): Step[] {
  if (!stylesheet) return [];
  const text = drafts.read(stylesheet);
  const newline = newlineOf(text);
  drafts.write(
    stylesheet,
    text + newline.repeat(/[\r\n]$/.test(text) ? 1 : 2) + statement.replaceAll("\n", newline) + newline,
  );
  return [{ title: `At the end of ${shownPath(stylesheet)}:`, code: statement, isPlanned: true }];
}

export function addImport(app: App, drafts: Drafts, kit?: RegExp): Step[] {
  const { stylesheet, hasTailwind } = app;
  const request = `hueproof/${hasTailwind ? "tailwind" : "theme"}.css`;
  const name = stylesheet ? shownPath(stylesheet) : "your main stylesheet";
  const step = {
    title: hasTailwind ? `In ${name}, after @import "tailwindcss":` : `At the top of ${name}:`,
    code: `@import "${request}";`,
  };
  const sheet = stylesheet ? parseSheet(stylesheet, drafts.read(stylesheet)) : undefined;
  const anchor = sheet && anchorIn(sheet, hasTailwind, drafts, kit);
  if (!sheet?.root || (hasTailwind && !anchor)) return [step];

  const newline = newlineOf(sheet.text);
  const quote = /["']/.exec(anchor?.params ?? atRules(sheet, "import")[0]?.params ?? "")?.[0] ?? '"';
  const line = `@import ${quote}${request}${quote};`;
  if (!anchor) {
    const first = sheet.root.nodes.find(({ type }) => type !== "comment");
    const isTight = !first || (first.type === "atrule" && first.name === "import");
    // A comment that is not set apart belongs to the rule under it.
    const at = first && /\n\s*\n/.test(first.raws.before ?? "") ? startOf(first) : 0;
    drafts.write(sheet.file, splice(sheet.text, at, at, line + newline.repeat(isTight ? 1 : 2)));
    return [{ ...step, isPlanned: true }];
  }
  const resets = resetsIn([sheet])
    .map(({ node }) => node)
    .filter((node) => startOf(node) > startOf(anchor));
  const moved = resets.map((node) => `${marginAt(sheet.text, startOf(node)) || "  "}${node};`);
  const block = resets.length ? ["@theme {", ...moved, "}"] : [];
  const apart = block.length && inlinesImports(app) ? sheet.file.replace(/\.\w+$/, ".reset.css") : undefined;
  if (apart && drafts.read(apart)) return [step];
  if (apart) drafts.write(apart, block.join(newline) + newline);
  const lines = [...(apart ? [`@import ${quote}./${basename(apart)}${quote};`] : block), line];
  const text = withEmptied(resets)
    .sort((a, b) => startOf(b) - startOf(a))
    .reduce(cutNode, sheet.text);
  const end = endOf(anchor);
  const isEnded = text[end - 1] === ";";
  const at =
    isEnded && /^\s*(\/\*.*\*\/\s*)?$/.test(text.slice(end, lineEnd(text, end))) ? lineEnd(text, end) : end;
  drafts.write(sheet.file, splice(text, at, at, (isEnded ? "" : ";") + newline + lines.join(newline)));
  const title = resets.length
    ? `${step.title.slice(0, -1)}, with the reset moved up from your @theme:`
    : step.title;
  return [
    ...(apart ? [{ title: `Create ${shownPath(apart)}:`, code: block.join("\n"), isPlanned: true }] : []),
    { title, code: lines.join("\n"), isPlanned: true },
  ];
}
