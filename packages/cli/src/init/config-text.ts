// A config as a file, with a line on each setting that the user did not ask for.
import { fail } from "@hueproof/core/error";
import { shownPath } from "@hueproof/project";
import {
  appendEntry,
  appendSource,
  type Manner,
  mannerOfScript,
  plainManner,
  printValue,
  readJson,
  readModule,
  readYaml,
} from "@hueproof/studio/edit";
import type { Answers } from "./answers";
import type { Draft } from "./fitting";

/** The room for a key and its value on a line of 80, as formatters have by default. */
const LINE = 77;

const COMMENTS: Record<string, string> = {
  color: "Change this to rebrand the app, in both modes.",
  contrast: 'AA keeps your colors as they are. "AAA" would move them to 7:1.',
  label: "A white label wherever the fill need deepen only a little for it.",
  darkMode: "As the app switches today. An app with no dark styles stays light.",
  modeAttribute: "The attribute that the app's dark: classes follow.",
  lean: "A smaller stylesheet, with no rules for shadow roots.",
  format: "The app wraps its variables in a color function.",
  prefix: "The app's variables are named --primary and so on.",
  rename: "The app keeps its own primary, so the theme's goes by this name.",
  palettes: "These keep their values until color changes, and then take its hue.",
  charts: "The app's chart colors stay as they are, and are not proved.",
  colors: "The app's other colors. A role that is false stays the app's own.",
  light: "The app's light page.",
  dark: "The app's dark mode.",
  tokens:
    "Where the app differs from what the theme would draw. A token that is\nfrom another follows it, and a hex color stays. With between, the solver\nmay move a color that fails. Delete a line to leave it to the theme.",
  aliases: "A package's variables, which now follow color.",
  vars: "The app's own shapes.",
  pairs:
    "Proving a pair that is false would move one of your colors. A pair named\nroom keeps the theme's tints light enough for one of them.",
  rules: "What keeps the app's components as they are, and readable.",
  themes: "The app's other themes.",
};

const commentsOn = (key: string, given: Answers): string[] =>
  (key in given ? [] : (COMMENTS[key]?.split("\n") ?? [])).map((line) => `// ${line}`);

/** The text of a config that has only `check`, with the theme's settings added after that. */
export function withSettings(file: string, text: string, config: Draft, given: Answers): string {
  const language = file.endsWith(".json") ? "json" : /\.ya?ml$/.test(file) ? "yaml" : "script";
  const read = { json: readJson, yaml: readYaml, script: readModule }[language];
  const [newline = "\n"] = /\r\n?|\n/.exec(text) ?? [];
  const manner = language === "script" ? mannerOfScript(text) : { ...plainManner(language), newline };
  if (read(text).kind !== "object")
    fail(
      "file",
      "",
      `${shownPath(file)} computes its settings, so init cannot add to it. Write it as an object.`,
    );
  return Object.entries(config).reduce((edited, [key, value]) => {
    if (language !== "script") return appendEntry(edited, read(edited), key, value, manner);
    const print = (margin?: string): string =>
      [
        ...(margin === undefined ? [] : commentsOn(key, given)),
        `${key}: ${printValue(value, manner, margin, LINE - key.length)}`,
      ].join(newline + margin);
    return appendSource(edited, read(edited), print, manner);
  }, text);
}

export function sourceOf(config: Draft, given: Answers, manner: Manner, end: string): string {
  const { newline, indent, quote } = manner;
  const lines = Object.entries(config).flatMap(([key, value]) => [
    ...commentsOn(key, given).map((line) => indent + line),
    `${indent}${key}: ${printValue(value, manner, indent, LINE - key.length)},`,
  ]);
  return [
    `import { defineConfig } from ${quote}hueproof${quote}${end}`,
    "",
    "export default defineConfig({",
    ...lines,
    `})${end}`,
    "",
  ].join(newline);
}
