import { isMap, isScalar, isSeq, type ParsedNode, parseDocument } from "yaml";
import { type Entry, leaf, type Node } from "./tree";

/** To YAML an unquoted hex color is a comment, but hueproof reads it as the value. */
const BARE_HEX = /^[ \t]*#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4});?(?=[ \t]*(?:#|[\r\n]|$))/i;

function toEntries(node: ParsedNode, text: string): Entry[] {
  if (isSeq(node)) {
    return (node.items as ParsedNode[]).map((item, index) => {
      const value = item.range ? toNode(item, text) : leaf("computed", 0, 0);
      const start = node.flow ? value.start : text.lastIndexOf("-", value.start - 1);
      return { key: `${index}`, start, keyEnd: start, end: value.end, value };
    });
  }
  return (isMap<ParsedNode, ParsedNode | null>(node) ? node.items : []).map(({ key, value: item }) => {
    const [start, keyEnd] = key.range;
    const value = item ? toNode(item, text) : leaf("computed", keyEnd, keyEnd);
    const name = isScalar(key) && key.source !== "<<" ? key.source : undefined;
    return { key: name, start, keyEnd, end: value.end, value };
  });
}

function toNode(node: ParsedNode, text: string): Node {
  const [start, end] = node.range;
  // A change to an anchored value would also change each of its aliases.
  if (!(isScalar(node) || isMap(node) || isSeq(node)) || node.anchor || node.tag)
    return leaf("computed", start, start + text.slice(start, end).trimEnd().length);
  if (isScalar(node)) {
    const source =
      start === end ? (BARE_HEX.exec(text.slice(start))?.[0] ?? "") : text.slice(start, end).trimEnd();
    return leaf("scalar", start + source.length - source.trimStart().length, start + source.length);
  }
  const entries = toEntries(node, text);
  const isBlock = !node.flow;
  return {
    kind: isSeq(node) ? "list" : "object",
    start,
    end: isBlock ? entries[entries.length - 1].end : end,
    entries,
    isBlock,
  };
}

export function readYaml(original: string): Node {
  // Each stand-in is as long as what it replaces, so that offsets hold.
  const text = original.replaceAll("\u00a0", " ").replace(/\r(?!\n)/g, "\n");
  const { contents } = parseDocument(text, { logLevel: "silent" });
  return contents ? toNode(contents, text) : leaf("computed", 0, 0);
}
