// Spells config data in the language, and the manner, of the file that it goes into.
import { isSettings } from "@hueproof/core/config";
import { applyChanges, type Change } from "./changes";
import type { Data, Language } from "./protocol";

export interface Manner {
  language: Language;
  quote: string;
  /** One level of indentation. */
  indent: string;
  newline: string;
}

const WIDTH = 80;

export const plainManner = (language: Language): Manner => ({
  language,
  quote: '"',
  indent: "  ",
  newline: "\n",
});

/** A word that YAML reads as text. One that could be hex is quoted, as `123e45` is a number. */
const isBareYaml = (text: string): boolean =>
  /^[a-z][\w-]*$/i.test(text) && !/^(true|false|null|yes|no|on|off|y|n|[\da-f]{3,8})$/i.test(text);

function printString(text: string, { quote }: Manner): string {
  if (quote === "'" && /^[ -&(-[\]-~]*$/.test(text)) return `'${text}'`;
  // Escaped, the text means the same in a file of any encoding.
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function printKey(key: string, manner: Manner): string {
  const isBare =
    manner.language === "yaml"
      ? isBareYaml(key)
      : manner.language === "script" && /^[a-z_$][\w$]*$/i.test(key);
  return isBare ? key : printString(key, manner);
}

/** A value on one line or, given the `margin` of the line that it starts on, on several if it is long. */
export function printValue(value: unknown, manner: Manner, margin?: string, width = WIDTH): string {
  if (typeof value === "string")
    return manner.language === "yaml" && isBareYaml(value) ? value : printString(value, manner);
  if (typeof value !== "object" || value === null) return String(value);
  const isList = Array.isArray(value);
  const items = (inner?: string): string[] =>
    Object.entries(value).map(([key, item]) => {
      const head = isList ? "" : `${printKey(key, manner)}: `;
      return head + printValue(item, manner, inner, WIDTH - head.length);
    });
  const joined = items().join(", ");
  const line = isList ? `[${joined}]` : joined ? `{ ${joined} }` : "{}";
  if (margin === undefined || !joined || manner.language === "yaml" || margin.length + line.length <= width)
    return line;
  const inner = margin + manner.indent;
  const body = items(inner).join(`,${manner.newline}${inner}`) + (manner.language === "script" ? "," : "");
  const [open, close] = isList ? "[]" : "{}";
  return `${open}${manner.newline}${inner}${body}${manner.newline}${margin}${close}`;
}

/** A setting's value, for a reader. */
export const showValue = (value: unknown): string =>
  value === undefined ? "not set" : printValue(value, plainManner("script"));

/** A key and its value in YAML's block style, less the margin of its first line. */
export function printBlockEntry(key: string, value: unknown, manner: Manner, margin: string): string {
  const head = `${printKey(key, manner)}:`;
  if (!isSettings(value) || !Object.keys(value).length) return `${head} ${printValue(value, manner)}`;
  const inner = margin + manner.indent;
  const lines = Object.entries(value).map(
    ([name, item]) => inner + printBlockEntry(name, item, manner, inner),
  );
  return [head, ...lines].join(manner.newline);
}

export function printConfig(config: Data, language: Language): string {
  const manner = plainManner(language);
  if (language !== "yaml") return printValue(config, manner, "", 0);
  return Object.entries(config)
    .map(([key, value]) => printBlockEntry(key, value, manner, ""))
    .join("\n");
}

/** What to paste into a config to make these changes by hand. */
export function printSnippet(changes: Change[], language: Language): string {
  const settings = applyChanges({}, changes);
  const removals = changes
    .filter(({ after }) => after === undefined)
    .map(({ path }) => `${language === "yaml" ? "#" : "//"} Remove ${path.join(".")}`);
  return [...(Object.keys(settings).length ? [printConfig(settings, language)] : []), ...removals].join("\n");
}
