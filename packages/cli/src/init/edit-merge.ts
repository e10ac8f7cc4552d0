// Teaches an app's tailwind-merge the theme's classes.
import { shownPath } from "@hueproof/project";
import { addAfterImports, mannerOfScript, parseScript, printValue, splice } from "@hueproof/studio/edit";
import { editScript } from "./edit-tool";
import { addedLines, type Step } from "./step";
import type { Survey } from "./survey";

const LINES = `import { withHueproof } from "hueproof/merge";
import { extendTailwindMerge } from "tailwind-merge";

const twMerge = extendTailwindMerge(withHueproof);`;

function extendMerge(text: string): string | undefined {
  const { program, uses } = parseScript(text);
  const specifier = program.body
    .flatMap((one) =>
      one.type === "ImportDeclaration" && one.source.value === "tailwind-merge" ? one.specifiers : [],
    )
    .find(({ start, end }) => text.slice(start as number, end as number) === "twMerge");
  if (!specifier || uses("extendTailwindMerge") || uses("withHueproof")) return undefined;
  const renamed = splice(text, specifier.start as number, specifier.end as number, "extendTailwindMerge");
  const imported = addAfterImports(
    renamed,
    `import { withHueproof } from ${printValue("hueproof/merge", mannerOfScript(text))}`,
  );
  return addAfterImports(imported, "const twMerge = extendTailwindMerge(withHueproof)", true);
}

export function addToMerge({ sources, drafts, apps }: Survey): Step[] {
  const users = sources.having(/from\s+["']tailwind-merge["']/);
  if (!users.length || sources.having("hueproof/merge").length) return [];
  const helper = users.find(
    (file) => /\.m?[jt]s$/.test(file) && /\b(function|const) cn\b/.test(drafts.read(file)),
  );
  // These servers load packages at run time, when a development dependency may not be installed.
  const isBundled = !apps.some(({ tool }) => tool === "astro" || tool === "react-router");
  const text = helper && isBundled ? drafts.read(helper) : "";
  const edited = editScript(text, extendMerge);
  const title = `In ${shownPath(helper ?? users[0])}, for classes such as bg-noise, make twMerge this way:`;
  if (!helper || !edited) return [{ title: `Optional. ${title}`, code: LINES }];
  drafts.write(helper, edited);
  return [{ title, code: addedLines(text, edited), isPlanned: true }];
}
