// The situation that a page is in, and the at-rules that ask about it.
import { all, any, type Condition, not, type Test } from "../model/condition";
import { numberOf, splitAt } from "./value";

/** Subjects that start with `@` are the reader's doing, and independent of the app's state. */
export const DARK: Test = { subject: "@dark", isFree: true };
export const POINTER: Test = { subject: "@pointer", isFree: true };
export const PRESS: Test = { subject: "@press", isFree: true };
export const FOCUS: Test = { subject: "@focus", isFree: true };
export const themeTest = (value: string): Test => ({ subject: "@theme", value, isFree: true });

/** The answers of an ordinary screen with a mouse. Any other feature is off. */
const USUAL =
  /^(screen|all|(any-)?hover(: ?hover)?|(any-)?pointer: ?fine|[\w-]+: ?no-preference|forced-colors: ?none|scripting: ?enabled|color)$/;

function widthTest(feature: string, subject: string): Condition | undefined {
  const [, side, legacy] = /^(min|max)-width: ?(.+)$/.exec(feature) ?? [];
  const [, sign = side === "min" ? ">=" : "<=", length = legacy] =
    /^width ?([<>]=?) ?(.+)$/.exec(feature) ?? [];
  const pixels = numberOf(length, { rem: 16, em: 16 });
  if (pixels === undefined) return;
  const test = {
    subject,
    least: sign === ">" || sign === "<=" ? Math.floor(pixels) + 1 : pixels,
    isFree: true,
  };
  return sign.startsWith(">") ? test : not(test);
}

function query(text: string, subject: string): Condition {
  const words = splitAt(text.replace(/^only /, ""), /\s/);
  if (words[0] === "not") return not(query(words.slice(1).join(" "), subject));
  if (words.length > 1) {
    const parts = words.filter((word) => word !== "and" && word !== "or").map((word) => query(word, subject));
    return (words.includes("or") ? any : all)(...parts);
  }
  const feature = text
    .replace(/^only /, "")
    .replace(/^\((.*)\)$/s, "$1")
    .trim();
  if (/^(\(|not )/.test(feature)) return query(feature, subject);
  if (feature.startsWith("prefers-color-scheme")) return feature.endsWith("dark") ? DARK : not(DARK);
  const isSize = /width|height|orientation|aspect/.test(feature);
  return (
    widthTest(feature, subject) ??
    (isSize ? { subject: `${subject} ${feature}`, isFree: true } : USUAL.test(feature))
  );
}

/** When the rules inside an at-rule apply. */
export function conditionOf(name: string, params: string): Condition {
  const text = params.toLowerCase();
  if (name === "media") return any(...splitAt(text, /,/).map((one) => query(one, "@screen")));
  if (name === "container") {
    const [, container = "", size] = /^(?!not )(?:([\w-]+) )?(.*)$/s.exec(text) ?? ["", "", text];
    return query(size, `@container ${container}`);
  }
  // Tailwind names a list of old browsers in a test of its own.
  if (name === "supports") return !/^\(?not\b|-webkit-hyphens/.test(text);
  return name === "layer";
}
