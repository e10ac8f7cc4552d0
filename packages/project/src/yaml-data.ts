// A YAML document as data. The library's own `toJS` takes a hundred uses of one anchor for an attack, and with that
// guard off it has none. This one limits what the aliases come to.
import { fail } from "@hueproof/core/error";
import type * as Yaml from "yaml";
import { DEEPEST, MOST_VALUES, tooDeep, tooMany } from "./nesting";
import { failAt } from "./text";

/** A node's data, with its count of values and its depth once aliases are written out. */
interface Built {
  data: unknown;
  size: number;
  height: number;
}

export function toData(yaml: typeof Yaml, document: Yaml.Document, text: string): unknown {
  /** An anchor's entry is empty while its node is being read. */
  const anchors = new Map<string, Built | undefined>();
  let total = 0;

  function follow({ source, range }: Yaml.Alias): Built {
    const built = anchors.get(source);
    if (built) return built;
    if (anchors.has(source)) fail("limit", "", `the alias *${source} stands inside the value that it names.`);
    return failAt(text, range?.[0] ?? 0, `no anchor &${source} comes before this alias.`);
  }

  function readMap({ items }: Yaml.YAMLMap, read: (node: unknown) => unknown): object {
    const entries = new Map<string, unknown>();
    const own = new Set<string>();
    for (const { key, value } of items) {
      const name = read(key);
      const data = read(value);
      const at = (key as Yaml.Node | null)?.range?.[0] ?? 0;
      if (typeof name === "symbol" || name === "<<") {
        for (const source of [data].flat()) {
          if (Object.getPrototypeOf(source ?? 0) !== Object.prototype)
            failAt(text, at, "<< takes a map, or a list of maps.");
          for (const entry of Object.entries(source as object))
            if (!entries.has(entry[0])) entries.set(...entry);
        }
      } else {
        if (own.has(`${name}`)) failAt(text, at, `Map keys must be unique, and "${name}" is set twice.`);
        own.add(`${name}`);
        entries.set(`${name}`, data);
      }
    }
    return Object.fromEntries(entries);
  }

  function build(node: unknown, depth: number): Built {
    if (yaml.isAlias(node)) {
      const built = follow(node);
      total += built.size;
      if (total > MOST_VALUES) tooMany();
      return depth + built.height > DEEPEST ? tooDeep() : built;
    }
    if (depth > DEEPEST) tooDeep();
    const anchor = yaml.isNode(node) && node.anchor;
    if (anchor) anchors.set(anchor, undefined);
    const before = total++;
    let height = 0;
    const read = (inner: unknown): unknown => {
      const built = build(inner, depth + 1);
      height = Math.max(height, built.height + 1);
      return built.data;
    };
    let data: unknown = yaml.isScalar(node) ? node.value : null;
    if (yaml.isSeq(node)) data = node.items.map(read);
    if (yaml.isMap(node)) data = readMap(node, read);
    const built = { data, size: total - before, height };
    if (anchor) anchors.set(anchor, built);
    return built;
  }

  return build(document.contents, 0).data;
}
