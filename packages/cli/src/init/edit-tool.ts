// Lists hueproof in the config of the tool that builds an app.
import { basename, join } from "node:path";
import { configOf, isFile, shownPath } from "@hueproof/project";
import {
  addAfterImports,
  appendEntry,
  appendSource,
  type Manner,
  mannerOfScript,
  type Node,
  parseScript,
  plainManner,
  prependSource,
  printKey,
  printValue,
  readJson,
  readModule,
  readYaml,
} from "@hueproof/studio/edit";
import { type App, hasOldVite } from "./detect";
import type { Drafts } from "./drafts";
import { locateOwn } from "./sheets";
import { addedLines, type Step } from "./step";

/** An edit that cannot be made safely gives nothing. */
type Edited = string | undefined;

/** Runs an edit of a script, and gives its result only if that still parses. */
export function editScript(text: string, edit: (text: string) => Edited): Edited {
  try {
    const edited = edit(text);
    if (edited !== undefined) parseScript(edited);
    return edited;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** An object's own value for a key. It is `computed` if a spread might set the key. */
function valueAt(node: Node, key: string): Node | undefined {
  if (node.kind !== "object") return { ...node, kind: "computed" };
  const entry = node.entries.findLast((one) => one.key === key || one.key === undefined);
  return entry?.value;
}

/** Puts an item first in the list under a key of what a script exports, or adds the key. */
export function addToList(text: string, key: string, item: string): Edited {
  const [root, manner] = [readModule(text), mannerOfScript(text)];
  const list = valueAt(root, key);
  if (!list) return appendSource(text, root, () => `${key}: [${item}]`, manner);
  return list.kind === "list" ? prependSource(text, list, item, manner) : undefined;
}

const isCommonJs = (file: string, text: string): boolean =>
  !/^\s*import\s/m.test(text) && (file.endsWith(".cjs") || /\bmodule\.exports\b/.test(text));

const loadLine = (file: string, text: string, request: string): string =>
  isCommonJs(file, text) ? `const hueproof = require(${request})` : `import hueproof from ${request}`;

/** Adds the import for a call that an edit has added. */
function withImport(file: string, text: string, edited: Edited, entry: string): Edited {
  if (edited === undefined || parseScript(text).uses("hueproof")) return undefined;
  return addAfterImports(edited, loadLine(file, text, printValue(`hueproof/${entry}`, mannerOfScript(text))));
}

const POSTCSS = "hueproof/postcss";

function addToPostcss(file: string, text: string, root: Node, manner: Manner, takesNames: boolean): Edited {
  const plugins = valueAt(root, "plugins");
  if (!plugins) return appendEntry(text, root, "plugins", { [POSTCSS]: {} }, manner);
  if (plugins.kind === "object")
    return prependSource(text, plugins, `${printKey(POSTCSS, manner)}: {}`, manner);
  if (plugins.kind !== "list") return undefined;
  if (takesNames || plugins.entries.some(({ value }) => value.kind === "scalar"))
    return prependSource(text, plugins, printValue(POSTCSS, manner), manner);
  if (isCommonJs(file, text))
    return prependSource(text, plugins, `require(${printValue(POSTCSS, manner)})`, manner);
  return withImport(file, text, prependSource(text, plugins, "hueproof()", manner), "postcss");
}

const isScript = (file: string): boolean => /\.[cm]?[jt]s$/.test(file);

function editPostcss(file: string, text: string, { tool }: App): Edited {
  if (isScript(file))
    return editScript(text, () =>
      addToPostcss(file, text, readModule(text), mannerOfScript(text), tool === "next"),
    );
  const language =
    /\.ya?ml$/.test(file) || (basename(file) === ".postcssrc" && !/^\s*\{/.test(text)) ? "yaml" : "json";
  const manner = { ...plainManner(language), newline: /\r\n?|\n/.exec(text)?.[0] ?? "\n" };
  const whole = (language === "yaml" ? readYaml : readJson)(text);
  const root = basename(file) === "package.json" ? valueAt(whole, "postcss") : whole;
  return root && addToPostcss(file, text, root, manner, true);
}

/** A workspace's apps often only pass on the config of a shared package. */
function sourceOfConfig(file: string, drafts: Drafts): string {
  const [, request] =
    /^\s*(?:export\s*\{\s*default\s*\}\s*from\s*|module\.exports\s*=\s*require\()["'](.+?)["']\)?;?\s*$/.exec(
      drafts.read(file),
    ) ?? [];
  return (request && locateOwn(request, file, "plugin")) || file;
}

interface Wiring {
  edit(file: string, text: string): Edited;
  /** What to do, after "In the config, ". */
  task: string;
  /** The lines to add, for a file that cannot be edited. */
  lines(file: string, text: string): string;
}

function wiringOf(app: App, hasOwnSwitch: boolean): Wiring {
  const { tool } = app;
  if (tool === "next" || tool === "postcss") {
    return {
      edit: (file, text) => editPostcss(file, text, app),
      task: "list hueproof first among the plugins",
      lines: (_, text) =>
        /plugins["']?\s*[:=]\s*\[/.test(text)
          ? tool === "next"
            ? `"${POSTCSS}",`
            : `require("${POSTCSS}"),`
          : `"${POSTCSS}": {},`,
    };
  }
  // Nuxt and Astro get the mode script by default, and it would contend with the app's own switch.
  if (tool === "nuxt") {
    const edit = (text: string): Edited => {
      const edited = addToList(text, "modules", printValue("hueproof/nuxt", mannerOfScript(text)));
      const isSettled = edited === undefined || !hasOwnSwitch || valueAt(readModule(edited), "hueproof");
      return isSettled
        ? edited
        : appendEntry(edited, readModule(edited), "hueproof", { modeScript: false }, mannerOfScript(text));
    };
    return {
      edit: (_, text) => editScript(text, edit),
      task: "list the module",
      lines: () => `modules: ["hueproof/nuxt"],${hasOwnSwitch ? "\nhueproof: { modeScript: false }," : ""}`,
    };
  }
  const options =
    tool === "astro" && hasOwnSwitch
      ? "{ modeScript: false }"
      : tool === "sveltekit" && !hasOwnSwitch
        ? "{ modeScript: true }"
        : "";
  const entry = tool === "sveltekit" || tool === "react-router" ? "vite" : `${tool}`;
  const key = tool === "astro" ? "integrations" : "plugins";

  return {
    edit: (file, text) =>
      editScript(text, () => withImport(file, text, addToList(text, key, `hueproof(${options})`), entry)),
    task: `load hueproof and add it to the ${key}`,
    lines: (file, text) =>
      `${loadLine(file, text, `"hueproof/${entry}"`)};\n\n${key}: [hueproof(${options})],`,
  };
}

/** The name and the text of a config for a tool that has run without one. */
function newConfig({ tool, hasTailwind, packages }: App): [string, string] | undefined {
  if (tool === "next" || tool === "postcss")
    return [
      "postcss.config.mjs",
      `export default {\n  plugins: { "${POSTCSS}": {}${hasTailwind ? ', "@tailwindcss/postcss": {}' : ""} },\n};\n`,
    ];
  if (tool !== "vite") return undefined;
  const [load, call] =
    hasTailwind && !("@tailwindcss/postcss" in packages)
      ? ['import tailwindcss from "@tailwindcss/vite";\n', ", tailwindcss()"]
      : ["", ""];
  return [
    "vite.config.mjs",
    `${load}import hueproof from "hueproof/vite";\n\nexport default {\n  plugins: [hueproof()${call}],\n};\n`,
  ];
}

const LISTS_HUEPROOF =
  /^(?!\s*(\/\/|#|\/?\*)).*\bhueproof\/(vite|nuxt|astro|postcss|webpack|rspack|rollup|rolldown|esbuild)\b/m;

export function addPlugin(app: App, drafts: Drafts, hasOwnSwitch: boolean): Step[] {
  // An old Vite still runs PostCSS, and Tailwind's own plugin for it loads hueproof's by the import.
  if (hasOldVite(app)) {
    const viaPostcss: App = { ...app, tool: "postcss", toolConfig: configOf(app.root, "postcss") };
    return "@tailwindcss/vite" in app.packages ? [] : addPlugin(viaPostcss, drafts, hasOwnSwitch);
  }
  const { edit, task, lines } = wiringOf(app, hasOwnSwitch);
  if (!app.toolConfig) {
    const [name, text] = newConfig(app) ?? [];
    if (!name || !text) return [{ title: `In your ${app.tool} config, ${task}:`, code: lines("", "") }];
    // With no page, Vite may be there only for tests.
    const isPlanned = app.tool !== "vite" || isFile(join(app.root, "index.html"));
    if (isPlanned) drafts.write(join(app.root, name), text);
    return [{ title: `Create ${shownPath(join(app.root, name))}:`, code: text.trim(), isPlanned }];
  }
  const file = sourceOfConfig(app.toolConfig, drafts);
  const text = drafts.read(file);
  if (LISTS_HUEPROOF.test(text)) return [];
  const edited = edit(file, text);
  const title = `In ${shownPath(file)}, ${task}:`;
  if (edited === undefined) return [{ title, code: lines(file, text) }];
  drafts.write(file, edited);
  return [{ title, code: addedLines(text, edited), isPlanned: true }];
}
