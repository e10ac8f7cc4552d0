// The situation that a page is in, and the at-rules that ask about it.
import * as Media from "@csstools/media-query-list-parser";
import { all, any, type Condition, not, type Test } from "../model/condition";
import { numberOf } from "./value";

/** Subjects that start with `@` are the reader's doing, and independent of the app's state. */
export const DARK: Test = { subject: "@dark", isFree: true };
export const POINTER: Test = { subject: "@pointer", isFree: true };
export const PRESS: Test = { subject: "@press", isFree: true };
export const FOCUS: Test = { subject: "@focus", isFree: true };
export const themeTest = (value: string): Test => ({ subject: "@theme", value, isFree: true });

/** The answers of an ordinary screen with a mouse. Any other feature is off. */
const USUAL =
  /^(screen|all|(any-)?hover(: ?hover)?|(any-)?pointer: ?fine|[\w-]+: ?no-preference|forced-colors: ?none|scripting: ?enabled|color)$/;

const REVERSED: Record<string, string> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

/** When a width is so. Any other size is on or off by itself. */
function compare(
  name: string,
  sign: string | false,
  value: Media.MediaFeatureValue,
  subject: string,
): Condition {
  const pixels = /^(width|inline-size)$/.test(name)
    ? numberOf(`${value}`.trim(), { rem: 16, em: 16 })
    : undefined;
  if (pixels === undefined || !sign || sign === "=")
    return { subject: `${subject} ${name} ${sign} ${value}`, isFree: true };
  const least = sign === ">" || sign === "<=" ? Math.floor(pixels) + 1 : pixels;
  const test = { subject, least, isFree: true };
  return sign.startsWith(">") ? test : not(test);
}

function featureCondition({ feature }: Media.MediaFeature, subject: string): Condition {
  const [, side, name] = /^(?:(min|max)-)?(.*)$/.exec(feature.getName()) as RegExpExecArray;
  const text = `${feature}`.trim();
  if (name === "prefers-color-scheme") return text.endsWith("dark") ? DARK : not(DARK);
  if (!/width|height|-size|orientation|aspect/.test(name) || Media.isMediaFeatureBoolean(feature))
    return USUAL.test(text);
  if (Media.isMediaFeaturePlain(feature))
    return compare(name, { min: ">=", max: "<=" }[side] ?? "=", feature.value, subject);
  if (Media.isMediaFeatureRangeNameValue(feature))
    return compare(name, feature.operatorKind(), feature.value, subject);
  if (Media.isMediaFeatureRangeValueName(feature))
    return compare(name, REVERSED[`${feature.operatorKind()}`], feature.value, subject);
  return all(
    compare(name, REVERSED[`${feature.valueOneOperatorKind()}`], feature.valueOne, subject),
    compare(name, feature.valueTwoOperatorKind(), feature.valueTwo, subject),
  );
}

type MediaNode = Media.MediaQuery | Media.MediaCondition["media"] | Media.MediaInParens["media"];

function mediaCondition(node: MediaNode, subject: string): Condition {
  const inner = (one: MediaNode): Condition => mediaCondition(one, subject);
  if (Media.isMediaFeature(node)) return featureCondition(node, subject);
  if (Media.isMediaQueryInvalid(node) || Media.isGeneralEnclosed(node)) return false;
  if (Media.isMediaNot(node)) return not(inner(node.media));
  if (Media.isMediaQueryWithType(node)) {
    const holds = all(USUAL.test(node.getMediaType()), !node.media || inner(node.media));
    return node.getModifier() === "not" ? not(holds) : holds;
  }
  if (!("list" in node)) return inner(node.media);
  const parts = [node.leading, ...node.list.map(({ media }) => media)].map(inner);
  return Media.isMediaConditionListWithOr(node) ? any(...parts) : all(...parts);
}

const known = new Map<string, Condition>();

function query(text: string, subject: string): Condition {
  const key = `${subject}\n${text}`;
  if (!known.has(key)) known.set(key, any(...Media.parse(text).map((one) => mediaCondition(one, subject))));
  return known.get(key) as Condition;
}

/** When the rules inside an at-rule apply. */
export function conditionOf(name: string, params: string): Condition {
  const text = params.toLowerCase();
  if (name === "media") return query(text, "@screen");
  if (name === "container") {
    const [, container = "", size] = /^(?!not )(?:([\w-]+) )?(.*)$/s.exec(text) ?? ["", "", text];
    return query(size, `@container ${container}`);
  }
  // Tailwind names a list of old browsers in a test of its own.
  if (name === "supports") return !/^\(?not\b|-webkit-hyphens/.test(text);
  return name === "layer";
}
