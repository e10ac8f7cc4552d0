import { type Node as JsonNode, parseTree } from "jsonc-parser";
import { type Entry, leaf, type Node } from "./tree";

const endOf = ({ offset, length }: JsonNode): number => offset + length;

function toEntry(child: JsonNode, index: number): Entry {
  const [key, value] = child.type === "property" ? (child.children as JsonNode[]) : [undefined, child];
  return {
    key: key ? key.value : `${index}`,
    start: child.offset,
    keyEnd: key ? endOf(key) : child.offset,
    end: endOf(value),
    value: toNode(value),
  };
}

function toNode(node: JsonNode): Node {
  if (node.type !== "object" && node.type !== "array") return leaf("scalar", node.offset, endOf(node));
  const entries = (node.children ?? []).map(toEntry);
  return { kind: node.type === "array" ? "list" : "object", start: node.offset, end: endOf(node), entries };
}

export function readJson(text: string): Node {
  const tree = parseTree(text.replaceAll("\u00a0", " "), [], { allowTrailingComma: true });
  return tree ? toNode(tree) : leaf("computed", 0, 0);
}
