import type * as Yaml from "yaml";
import { requireLazily } from "./lazy";
import { DEEPEST, tooDeep } from "./nesting";
import { TypedNumber } from "./numbers";
import { failAt } from "./text";
import { toData } from "./yaml-data";

const QUOTE_HINT = 'Put hex colors in quotes: "#635bff".';

/** To YAML, an unquoted hex color after a key or a dash is a comment. */
const BARE_HEX = /^[ \t]*(#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4}));?[ \t]*(?:#.*)?$/i;

/** The color in the comment that stands where a value should. No setting takes an empty value. */
function readComment(text: string, offset: number): string {
  const [rest] = text.slice(offset).split("\n", 1);
  const hint = /^\s*#\w/.test(text.slice(offset)) ? ` To YAML, # starts a comment. ${QUOTE_HINT}` : "";
  return BARE_HEX.exec(rest)?.[1] ?? failAt(text, offset, `the value is missing.${hint}`);
}

/** Inside a CSS value, the same happens to a hex color after a space. */
const CUT_OFF = /^[ \t]+#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})(?![\w-])/i;

/** Only CSS text can go on with a color: after `color: navy`, `#000080` is a comment. */
function holdsCss({ isPair, isScalar }: typeof Yaml, path: readonly unknown[]): boolean {
  const keys = path.flatMap((node) => (isPair(node) && isScalar(node.key) ? [node.key.value] : []));
  return keys.at(-2) === "vars" || keys.at(-3) === "rules";
}

/** Deep nesting is slow to parse, so the parser is fed by tokens and stopped as soon as it is too deep. */
function checkDepth({ Lexer, Parser }: typeof Yaml, text: string): void {
  const parser = new Parser();
  for (const token of new Lexer().lex(text)) {
    Array.from(parser.next(token));
    // The stack also holds the document, and the scalar being read.
    if (parser.stack.length > DEEPEST + 2) tooDeep();
  }
}

export function parseYaml(original: string): unknown {
  const yaml = requireLazily("yaml") as typeof Yaml;
  const { isScalar, parseDocument, visit } = yaml;
  const text = original.replaceAll("\u00a0", " ");
  checkDepth(yaml, text);
  // The library's search for a repeated key takes time by the square, so `toData` looks for those.
  const document = parseDocument(text, {
    prettyErrors: false,
    merge: true,
    uniqueKeys: false,
    logLevel: "error",
  });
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
    Scalar(key, node, path) {
      if (key === "key") return;
      const end = node.range?.[1] ?? 0;
      const lost = node.type === "PLAIN" && node.source && CUT_OFF.exec(text.slice(end, end + 256));
      if (lost && holdsCss(yaml, path)) {
        failAt(
          text,
          end + lost[0].indexOf("#"),
          "to YAML, # starts a comment. Put the whole value in quotes.",
        );
      }
      if (typeof node.value === "number") node.value = new TypedNumber(node.value, node.source ?? "");
      else if (key !== null && node.value === null && node.range && !node.source) {
        node.value = readComment(text, node.range[0]);
      }
    },
  });
  return toData(yaml, document, text);
}
