import { isSettings } from "@hueproof/core/config";
import type { Data } from "../../protocol";

/** The settings whose values name tokens, and those whose keys do. */
const REFERENCES = /^(from|on|between|foreground|background|over|role)$/;
const NAMED = /^(colors|scales|tokens|rename)$/;

/** The settings in which any key's value may name one. */
const MAPS = /^(palettes|rgbTwins)$/;

/** A config in which each of `tokens` starts with `next` and not `old`, wherever it is set or referred to. */
export function renameTokens(config: Data, old: string, next: string, tokens: string[]): Data {
  const names = new Set([old, `${old}-fill`, ...tokens]);
  const rename = (name: string): string =>
    names.has(name.split("/")[0]) ? next + name.slice(old.length) : name;
  const visit = (value: unknown, key: string, parent: string): unknown => {
    if (typeof value === "string") {
      if (MAPS.test(parent) || (REFERENCES.test(key) && !NAMED.test(parent))) return rename(value);
      return value.replace(/(?<=\btoken\(\s*)[\w-]+/g, rename);
    }
    if (Array.isArray(value)) return value.map((item) => visit(item, key, parent));
    if (!isSettings(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [
        NAMED.test(key) ? rename(name) : name,
        visit(item, name, key),
      ]),
    );
  };
  return visit(config, "", "") as Data;
}
