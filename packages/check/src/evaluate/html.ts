// Markup in a string, as `innerHTML` puts it in the page.
import { parseHtml } from "../languages/html";
import type { Markup } from "../languages/template/markup";
import type { Site, Span } from "../model/source";
import { each, element, is, list, text, unknownMarkup, type Value } from "../model/value";
import { assignOwner } from "./jsx";

/** An escape moves what follows it, a document has no place in a page, and a style block may repaint anything. */
const UNREADABLE = /\\|<(!doctype|html|body|link|meta|style|script)\b/i;

function valuesOf(markup: Markup[], string: Site): Value {
  const siteOf = (span: Span): Site => ({ ...span, file: string.file, start: string.start + span.start });
  return list(
    markup.map((node): Value => {
      if (node.type === "text") return text(node.text);
      if (node.type !== "tag") return undefined;
      const site = siteOf({ text: `<${node.name}`, start: node.start });
      const attributes = node.attributes.map(({ name, value: [part] }) => [
        name,
        part ? text(part.text, siteOf(part)) : true,
      ]);
      const children = assignOwner(valuesOf(node.children, string), site);
      return { ...element(text(node.name), { ...Object.fromEntries(attributes), children }), site };
    }),
  );
}

/** The elements of a string that is written out in the source. Any other string may hold text or elements, as a slot may. */
export const htmlValue = (value: Value): Value =>
  each(value, (one) => {
    if (one === undefined || one === null) return undefined;
    // A slot that was rendered to a string is still its elements.
    if (is(one, "element") || is(one, "list") || is(one, "words")) return one;
    if (!is(one, "text") || !one.site || UNREADABLE.test(one.text)) return unknownMarkup();
    const { file, start } = one.site;
    return file.text.startsWith(one.text, start) ? valuesOf(parseHtml(one.text), one.site) : unknownMarkup();
  });
