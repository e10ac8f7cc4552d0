import { type DefaultTreeAdapterTypes as Html, parse, parseFragment, type Token } from "parse5";
import { createTag, isDocument, type Markup, type RawAttribute } from "./template/markup";

/** A tag's attributes, with their names as written and the offsets of their values. */
export function locateAttributes(
  attributes: Token.Attribute[],
  location: Token.LocationWithAttributes | null | undefined,
  source: string,
): RawAttribute[] {
  return attributes.map(({ name, value }) => {
    // A second <body> tag gives the first its attributes, and these have no location.
    const start = location?.attrs?.[name]?.startOffset ?? location?.startOffset ?? 0;
    const [assignment = ""] = /^\s*=\s*["']?/.exec(source.slice(start + name.length)) ?? [];
    const written = source.slice(start, start + name.length);
    return {
      name: written.toLowerCase() === name ? written : name,
      start,
      value: value ? [{ text: value, start: start + name.length + assignment.length }] : [],
    };
  });
}

function convert(node: Html.ChildNode, source: string): Markup[] {
  const start = node.sourceCodeLocation?.startOffset ?? 0;
  if ("value" in node) return [{ type: "text", text: node.value, start }];
  if ("data" in node) return [{ type: "comment", text: node.data, start: start + 4 }];
  if (!("tagName" in node)) return [];
  const children = ("content" in node ? node.content : node).childNodes.flatMap((child) =>
    convert(child, source),
  );
  const attributes = locateAttributes(node.attrs, node.sourceCodeLocation, source);
  for (const attribute of attributes) attribute.name = attribute.name.toLowerCase();
  return [createTag(node.tagName, start, children, attributes)];
}

export function parseHtml(source: string): Markup[] {
  // As a document, a partial that starts with a table's row would lose its cells.
  const isRows = /^\s*(<!--[\s\S]*?-->\s*)*<t(r|d|h|body|head|foot)\b/i.test(source);
  const { childNodes } = (isRows ? parseFragment : parse)(source, { sourceCodeLocationInfo: true });
  const nodes = childNodes.flatMap((node) => convert(node, source));
  // The parser gives a partial an <html> and a <body> that it will not have.
  const unwrap = (node: Markup): Markup[] =>
    node.type === "tag" && /^(html|head|body)$/.test(node.name) ? node.children.flatMap(unwrap) : [node];
  return isDocument(source) ? nodes : nodes.flatMap(unwrap);
}
