import { fail } from "@hueproof/core/error";
import type * as Yaml from "yaml";
import { requireLazily } from "./lazy";
import { TypedNumber } from "./numbers";
import { describePosition } from "./text";

/** To YAML, an unquoted hex color after a key or a dash is a comment. */
const BARE_HEX = /^[ \t]*(#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4}));?[ \t]*(?:#.*)?$/i;

export function parseYaml(original: string): unknown {
  const { parseDocument, visit } = requireLazily("yaml") as typeof Yaml;
  const text = original.replaceAll("\u00a0", " ");
  const document = parseDocument(text, { prettyErrors: false, merge: true, logLevel: "error" });
  const [error] = document.errors;
  if (error) {
    const hint = /[[{,]\s*#[\da-f]{3}|[[{].*: #[\da-f]{3}/i.test(text)
      ? ' Put hex colors in quotes: "#635bff".'
      : "";
    const cause = error.code === "MULTIPLE_DOCS" ? "a config is one YAML document" : error.message;
    fail("file", "", `${describePosition(text, error.pos[0])}: ${cause}.${hint}`);
  }
  visit(document, {
    Scalar(key, node) {
      if (key === "key") return;
      if (typeof node.value === "number") node.value = new TypedNumber(node.value, node.source ?? "");
      else if (node.value === null && node.range && !node.source) {
        node.value = BARE_HEX.exec(text.slice(node.range[0]).split("\n", 1)[0])?.[1] ?? null;
      }
    },
  });
  return document.toJS();
}
