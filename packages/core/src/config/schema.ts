// The config's JSON Schema, made from the validator's own data. It takes whatever the validator takes. It
// cannot tell a color from other text, nor see a range in a number that is written as text.
import { alternatives, type Spec } from "./spec";

type Schema = Record<string, unknown>;

/** The description of each key, for each type of object in a config. */
export type Descriptions = Record<string, string>[];

/** After a quote, a bracket or an escape, only a tokenizer can tell what is allowed. */
const CSS_TEXT = String.raw`^(?=.)[^;{}<!\n\r\f"'(\\]*(["'(\\][^<\n\r\f]*)?$`;
const NUMBER_AS_TEXT = String.raw`^\s*[-+]?\d*[.,]?\d+\s*(:\s*1)?\s*$`;

/** A choice in any letter case and with any spacing. A schema's patterns have no flags. */
function loosely(choice: string | number | boolean): string {
  const characters = [...`${choice}`.replace(/[\s_-]/g, "")];
  const classes = characters.map(
    (one) => `[${[...new Set([one.toLowerCase(), one.toUpperCase()])].join("")}]`,
  );
  return classes.join(String.raw`[\s_-]*`);
}

function needsKeys(spec: Spec): boolean {
  const first = alternatives(spec).find(({ type }) => /^(object|record|config)$/.test(type));
  return first?.type === "object" && first.required.length > 0;
}

function convert(spec: Spec, descriptions: Descriptions): Schema {
  const inner = (child: Spec): Schema => convert(child, descriptions);
  switch (spec.type) {
    case "color":
      return { $ref: "#/definitions/color" };
    case "config":
      return { $ref: "#" };
    case "refused":
      return { not: {} };
    case "css":
      return {
        type: ["string", "number", "boolean"],
        pattern: spec.important ? CSS_TEXT.replace(/\$$/, "( !important)?$") : CSS_TEXT,
      };
    case "text":
      return {
        anyOf: [{ type: "string", pattern: spec.pattern.source }, { type: "number" }, { const: false }],
      };
    case "number":
      return { type: ["number", "string"], minimum: spec.min, maximum: spec.max, pattern: NUMBER_AS_TEXT };
    case "choice":
      // Editors complete from the first, and show `patternErrorMessage` in place of the pattern.
      return {
        anyOf: [
          { enum: spec.choices },
          {
            type: "string",
            pattern: String.raw`^[\s_]*(${spec.choices.map(loosely).join("|")})[\s_-]*$`,
            patternErrorMessage: `Use one of: ${spec.choices.join(", ")}.`,
          },
        ],
      };
    case "list":
      return { type: "array", items: inner(spec.item), minItems: spec.min, maxItems: spec.max };
    case "either":
      // The validator reads an empty object as the first kind of object that a value may be.
      return { anyOf: spec.options.map(inner), ...(needsKeys(spec) && { not: { const: {} } }) };
    case "record":
      return {
        type: "object",
        propertyNames: { pattern: spec.name.type === "text" ? spec.name.pattern.source : CSS_TEXT },
        additionalProperties: inner(spec.value),
        maxProperties: spec.max,
      };
    case "object": {
      const keys = Object.keys(spec.keys);
      const [described] = descriptions
        .filter((type) => keys.every((key) => key in type))
        .sort((a, b) => Object.keys(a).length - Object.keys(b).length);
      const property = (key: string): Schema => {
        const schema = inner(spec.keys[key]);
        // Draft 7 ignores what stands beside a $ref.
        return {
          description: described?.[key] || undefined,
          ...(schema.$ref ? { allOf: [schema] } : schema),
        };
      };
      return {
        type: "object",
        properties: Object.fromEntries(keys.map((key) => [key, property(key)])),
        required: spec.required,
        additionalProperties: false,
      };
    }
  }
}

const triple = (items: Schema): Schema => ({ type: "array", items, minItems: 3, maxItems: 3 });

/** Draft 7, which is the latest that editors support in full. */
export const toSchema = (spec: Spec, descriptions: Descriptions = []): Schema => ({
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "hueproof config",
  ...convert(spec, descriptions),
  definitions: {
    color: {
      anyOf: [
        // A number is a hex color that lacks its #.
        { type: ["string", "number"], minLength: 1, maxLength: 256 },
        { ...triple({ type: "number", minimum: 0, maximum: 255 }), maxItems: 4 },
        {
          type: "object",
          properties: {
            space: { type: "string" },
            coords: triple({ type: ["number", "null"] }),
            alpha: { type: "number" },
          },
          required: ["space", "coords"],
        },
      ],
    },
  },
});
