import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { presets } from "../presets";
import { fullEngine } from "../theme/full";
import { flatten } from "./merge";
import { toSchema } from "./schema";

const engine = fullEngine();
const ajv = new Ajv({ allowUnionTypes: true, strict: true, keywords: ["patternErrorMessage"] });
const fitsSchema = ajv.compile(JSON.parse(JSON.stringify(toSchema(engine.spec))));

function isValid(config) {
  try {
    for (const named of Object.values(flatten(engine, config).themes ?? {})) flatten(engine, named);
    return true;
  } catch {
    return false;
  }
}

const respell = (choice) => ` ${`${choice}`.toUpperCase().replaceAll("-", " ")} `;
const JUNK = fc.constantFrom(null, [[]], { unknown: [] });

/** Values that are near a spec: most fit it, and some are out of range or of another shape. */
function near(spec, depth = 0) {
  const inner = (child) => near(child, depth + 1);
  const few = { maxLength: 2 };
  const fitting = {
    color: () => fc.constantFrom("#635bff", "teal", 0x635bff, [1, 2, 3], [300, 0, 0], [1, 2], ""),
    config: () => fc.constantFrom({ harmony: "triadic" }, { harmoney: "triadic" }),
    css: () => fc.constantFrom("1rem", 2, "a;b"),
    text: () => fc.constantFrom("primary", "-", "a b"),
    number: () => fc.constantFrom(spec.min, spec.max, `${spec.max}`, spec.min - 1, spec.max + 1),
    choice: () => fc.constantFrom(...spec.choices, ...spec.choices.map(respell), "x".repeat(300).concat("!")),
    list: () => fc.array(inner(spec.item), { maxLength: 3 }),
    either: () => fc.oneof(...spec.options.map(inner)),
    record: () =>
      fc.array(fc.tuple(fc.constantFrom("a", "b-1", "x;}"), inner(spec.value)), few).map(Object.fromEntries),
    object: () => {
      const entry = (key) => fc.tuple(fc.constant(key), inner(spec.keys[key]));
      const some = fc.array(fc.oneof(...Object.keys(spec.keys).map(entry)), few);
      return fc
        .tuple(some, ...spec.required.map(entry))
        .map(([rest, ...required]) => Object.fromEntries([...rest, ...required]));
    },
  }[spec.type]();
  return depth ? fc.oneof({ arbitrary: fitting, weight: 20 }, { arbitrary: JUNK, weight: 1 }) : fitting;
}

test("the schema and the validator agree, on configs made from the validator's own data", () => {
  const configs = fc.sample(near(engine.spec), { seed: 3, numRuns: 5000 });
  const valid = configs.filter(isValid);
  expect(Math.min(valid.length, configs.length - valid.length)).toBeGreaterThan(1000);
  expect(configs.filter((config) => fitsSchema(config) !== isValid(config)).slice(0, 3)).toEqual([]);
});

test.each(Object.entries(presets))("it takes the %s preset", (_, preset) => {
  expect(fitsSchema(preset), JSON.stringify(fitsSchema.errors)).toBe(true);
});

test("an object is described by the smallest type that has all its keys", () => {
  const spec = { type: "object", keys: { color: { type: "color" } }, required: [] };
  const { properties } = toSchema(spec, [{ hue: "No." }, { color: "Large.", tint: "" }, { color: "Small." }]);
  expect(properties.color.description).toBe("Small.");
});
