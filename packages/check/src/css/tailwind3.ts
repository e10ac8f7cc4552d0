// Compiles an entry stylesheet with the project's own Tailwind 3, which is a PostCSS plugin with a config file.

import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { atRules, configOf, requestOf, upward } from "@hueproof/project";
import postcss, { type AcceptedPlugin, type Root } from "postcss";
import type { Graph } from "../workspace/graph";
import { locate } from "./parse";
import { emptySheet, readSheet, type Sheet } from "./sheet";
import { type Compiled, type Host, isCss, loadPlugin, quietly } from "./tailwind";

type Tailwind3 = (config: object) => AcceptedPlugin;

export function findTailwind3({ resolver }: Graph, folder: string): Tailwind3 | undefined {
  const manifest = resolver.resolve("tailwindcss/package.json", folder, "plugin");
  if (!manifest) return;
  const require = createRequire(manifest);
  const { version, main } = require(manifest);
  return version.startsWith("3.") ? require(resolve(dirname(manifest), main)) : undefined;
}

/** The nearest config at or above a folder of the project. */
export const tailwindConfigOf = (folder: string, { root }: Graph): string | undefined =>
  upward(folder, root)
    .map((one) => configOf(one, "tailwind"))
    .find(Boolean);

async function loadConfig(path: string, graph: Graph): Promise<object> {
  try {
    return await quietly(() => loadPlugin(path, path, graph));
  } catch (error) {
    throw new Error(`${graph.nameOf(path)} does not load. ${(error as Error).message}`, { cause: error });
  }
}

export class Tailwind3Sheet implements Compiled {
  sheet: Sheet = emptySheet();
  private readonly candidates = new Set<string>();
  private css: string | undefined;

  private constructor(
    private readonly tailwind: Tailwind3,
    private readonly config: object,
    private readonly root: Root,
    private readonly lacks: string | undefined,
  ) {}

  /** `parts` are the entry and all that it imports, in the order of the cascade. Throws if they do not compile. */
  static async compile(
    tailwind: Tailwind3,
    parts: Root[],
    from: string,
    { graph }: Host,
    lacks?: string,
  ): Promise<Tailwind3Sheet> {
    const root = postcss.parse("");
    for (const part of parts) root.append(part.clone().nodes);
    let path = tailwindConfigOf(dirname(from), graph);
    for (const rule of atRules({ root }, /^(import|config)$/)) {
      const request = requestOf(rule);
      const [, layer] = /^tailwindcss\/(base|components|utilities)/.exec(request) ?? [];
      if (rule.name === "config") path = resolve(dirname(from), request);
      if (layer) rule.assign({ name: "tailwind", params: layer });
      else rule.remove();
    }
    const config = path ? await loadConfig(path, graph) : {};
    const sheet = new Tailwind3Sheet(tailwind, config, root, lacks);
    await sheet.add([]);
    return sheet;
  }

  async add(words: Iterable<string>): Promise<boolean> {
    const { candidates } = this;
    const size = candidates.size;
    for (const word of words) if (isCss(word)) candidates.add(word);
    if (candidates.size === size && this.css !== undefined) return false;
    // Tailwind warns if it finds no utility at all.
    const content = {
      files: [{ raw: ["block", ...candidates].join("\n") }],
      extract: (line: string) => [line],
    };
    const plugin = this.tailwind({ ...this.config, content });
    const { root, css } = await quietly(async () =>
      postcss([plugin]).process(this.root.clone(), { from: undefined, map: false }),
    );
    if (css === this.css) return false;
    this.css = css;
    const sheet = readSheet(root, { locate });
    for (const rule of sheet.rules) rule.isUtility = !rule.site;
    this.sheet = { ...sheet, lacks: this.lacks };
    return true;
  }
}
