import { type Rgb, TRANSPARENT } from "../color/rgb";
import { fail, show } from "../error";
import { suggest } from "../suggest";
import { copy } from "./copy";
import { isContained, propertyName, withoutPriority } from "./css-text";
import type { Spec } from "./spec";

export type ReadColor = (input: unknown, path: string) => Rgb;

/** An object of settings, and so not an array or a parsed color. */
export const isSettings = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  !Array.isArray((value as { coords?: unknown }).coords);

export const joinPath = (path: string, key: string | number): string => (path ? `${path}.${key}` : `${key}`);

/** "Split Complementary" and "split-complementary" are the same choice. */
const fold = (value: unknown): string =>
  String(value)
    .toLowerCase()
    .replace(/[\s_]|(?<=\w)-/g, "");

const isScalar = (value: unknown): boolean => /^[snb][tuo]/.test(typeof value);

const findChoice = (choices: readonly unknown[], value: unknown): unknown =>
  choices.includes(value) ? value : choices.find((choice) => isScalar(value) && fold(choice) === fold(value));

/** Reads a number, also from text such as "4.5", "4,5" or "4.5:1". "1,000" is ambiguous, and is not read. */
function readNumber(value: unknown): number {
  if (typeof value === "number") return value;
  const digits =
    typeof value === "string" && /^([-+]?(?:\d*\.\d+|\d+(?:,\d\d?)?|0,\d+))\s*(:\s*1)?$/.exec(value.trim());
  return digits ? Number(digits[1].replace(",", ".")) : NaN;
}

/** How well a value's shape suits a spec, from 0 (not at all) to 2, to pick among an `either`'s options. */
function fit(spec: Spec, value: unknown): number {
  switch (spec.type) {
    case "either":
      return Math.max(...spec.options.map((option) => fit(option, value)));
    case "choice":
      return findChoice(spec.choices, value) === undefined ? 0 : 2;
    case "number":
      return Number.isNaN(readNumber(value)) ? 0 : 2;
    case "list":
      return Number(Array.isArray(value));
    case "object":
      return isSettings(value) ? 1 + Number(Object.keys(value).some((key) => key in spec.keys)) : 0;
    case "color":
    case "css":
      return Number(!isSettings(value));
    case "record":
    case "config":
      return Number(isSettings(value));
    default:
      return Number(typeof value === "string");
  }
}

/** What a spec accepts, each way in a few words. */
function describe(spec: Spec): string[] {
  switch (spec.type) {
    case "either":
      return spec.options.flatMap(describe);
    case "choice":
      return spec.choices.map(String);
    case "number":
      return [`a number from ${spec.min} to ${spec.max}`];
    case "list":
      return [`a list of ${spec.min === spec.max ? spec.min : `${spec.min} to ${spec.max}`}`];
    case "text":
      return [spec.expected];
    case "css":
      return ["one line of CSS with closed quotes and brackets, and no < or bare ; { } ! /*"];
    default:
      return ["an object"];
  }
}

/** Checks a value against a spec, and returns it with its choices and numbers in their standard form. */
export function validate(spec: Spec, value: unknown, path: string, readColor: ReadColor): unknown {
  const child = (inner: Spec, item: unknown, key: string | number): unknown =>
    validate(inner, item, joinPath(path, key), readColor);
  const limit = ({ length }: unknown[], max: number): void => {
    if (length > max) fail("limit", path, `it has at most ${max} entries, not ${length}.`);
  };

  switch (spec.type) {
    case "refused":
      return fail(
        "unsupported",
        path,
        `hueproof/lite cannot take ${show(value)} here. Import from "hueproof".`,
      );
    case "color":
      if (readColor(value, path) === TRANSPARENT && spec.source) {
        fail("invalid-color", path, `${show(value)} is transparent, so it has no color.`);
      }
      return copy(value);
    case "config":
      if (isSettings(value)) return value;
      break;
    case "css":
      if (isScalar(value) && isContained(spec.important ? withoutPriority(value) : String(value)))
        return String(value).trim();
      break;
    case "text":
      if (isScalar(value) && value !== true && spec.pattern.test(String(value))) return String(value);
      break;
    case "number": {
      const number = readNumber(value);
      if (number >= spec.min && number <= spec.max) return number;
      break;
    }
    case "choice":
      if (fit(spec, value)) return findChoice(spec.choices, value);
      break;
    case "list":
      if (!Array.isArray(value)) break;
      if (!spec.min) limit(value, spec.max);
      if (value.length >= spec.min && value.length <= spec.max)
        return Array.from(value, (item, index) => child(spec.item, item, index));
      break;
    case "either": {
      const fits = spec.options.map((option) => fit(option, value));
      const index = fits.indexOf(Math.max(...fits));
      if (!fits[index]) break;
      const result = validate(spec.options[index], value, path, readColor);
      return spec.spread && !index ? Object.fromEntries(spec.spread.map((key) => [key, result])) : result;
    }
    default: {
      if (!isSettings(value)) break;
      const result: Record<string, unknown> = {};
      const keys = Object.keys(value).filter((key) => value[key] !== undefined);
      if (spec.type === "record") limit(keys, spec.max);
      for (const key of keys) {
        if (spec.type === "record") {
          if (
            key === "__proto__" ||
            !(spec.name.type === "text" ? spec.name.pattern.test(key) : isContained(key))
          ) {
            fail("invalid-name", joinPath(path, key), `${show(key)} is refused. Use ${describe(spec.name)}.`);
          }
        } else if (!Object.hasOwn(spec.keys, key)) {
          fail(
            "unknown-key",
            joinPath(path, key),
            `${show(key)} is not a setting.${suggest(key, Object.keys(spec.keys))}`,
          );
        }
        const inner = spec.type === "record" ? spec.value : spec.keys[key];
        result["important" in inner ? propertyName(key) : key] = child(inner, value[key], key);
      }
      const missing = spec.type === "object" && spec.required.find((key) => !(key in result));
      return missing ? fail("invalid-value", joinPath(path, missing), "this setting is required.") : result;
    }
  }
  return fail(
    "invalid-value",
    path,
    `${show(value)} is not valid.${suggest(show(value).replaceAll('"', ""), [...new Set(describe(spec))])}`,
  );
}
