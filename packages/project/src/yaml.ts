import type * as Yaml from "yaml";
import { requireLazily } from "./lazy";
import { TypedNumber } from "./numbers";
import { failAt } from "./text";

const QUOTE_HINT = 'Put hex colors in quotes: "#635bff".';

/** To YAML, an unquoted hex color after a key or a dash is a comment. */
const BARE_HEX = /^[ \t]*(#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4}));?[ \t]*(?:#.*)?$/i;

/** The color in the comment that stands where a value should. No setting takes an empty value. */
function readComment(text: string, offset: number): string {
  const [rest] = text.slice(offset).split("\n", 1);
  const hint = /^\s*#\w/.test(text.slice(offset)) ? ` To YAML, # starts a comment. ${QUOTE_HINT}` : "";
  return BARE_HEX.exec(rest)?.[1] ?? failAt(text, offset, `the value is missing.${hint}`);
}

export function parseYaml(original: string): unknown {
  const { isScalar, parseDocument, visit } = requireLazily("yaml") as typeof Yaml;
  const text = original.replaceAll("\u00a0", " ");
  const document = parseDocument(text, { prettyErrors: false, merge: true, logLevel: "error" });
  const [error] = document.errors;
  // Without its space, `color:red` is one word, and the parser's own complaint is far from the cause.
  const joined = /^[ \t]*[\w-]+(?::\S|[ \t]*=)/m.exec(text);
  if (joined && (error || isScalar(document.contents))) {
    failAt(text, joined.index, "a key is followed by a colon and a space.");
  }
  if (error) {
    const hint = /[[{,]\s*#[\da-f]{3}|[[{].*: #[\da-f]{3}/i.test(text) ? ` ${QUOTE_HINT}` : "";
    const cause = error.code === "MULTIPLE_DOCS" ? "a config is one YAML document" : error.message;
    failAt(text, error.pos[0], `${cause}.${hint}`);
  }
  visit(document, {
    Scalar(key, node) {
      if (key === "key") return;
      if (typeof node.value === "number") node.value = new TypedNumber(node.value, node.source ?? "");
      else if (key !== null && node.value === null && node.range && !node.source) {
        node.value = readComment(text, node.range[0]);
      }
    },
  });
  return document.toJS();
}
