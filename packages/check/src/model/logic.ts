// Turns comparisons of values into conditions.
import { all, any, type Condition, not } from "./condition";
import { either, is, literalOf, unknown, type Value, when } from "./value";

export const asValue = (condition: Condition): Value => either(condition, true, false);

export const truthy = (value: Value): Condition =>
  when(value, (option) => {
    if (typeof option !== "object" || option === null) return !!option;
    if (option.kind === "unknown") return !!option.from || { subject: option.id };
    if (option.kind === "words") return truthy(option.value);
    if (option.kind === "joined") return any(...option.parts.map(truthy));
    if (option.kind === "classes") return any(...option.names.map((name) => name.when));
    return option.kind !== "text" || option.text !== "";
  });

/** An unknown value counts as missing wherever it is falsy. */
export const isMissing = (value: Value): Condition =>
  when(
    value,
    (option) => option === undefined || option === null || (is(option, "unknown") && not(truthy(option))),
  );

/** When a value is a string, or a number or a boolean that is spelled so. */
export function equalsText(value: Value, literal: string, isFree?: boolean): Condition {
  return when(value, (option) => {
    if (is(option, "words")) return equalsText(option.value, literal, isFree);
    if (is(option, "unknown")) {
      if (literal !== "true" && literal !== "false") return { subject: option.id, value: literal, isFree };
      const test = { subject: option.id, isFree };
      return literal === "true" ? test : not(test);
    }
    const known = literalOf(option);
    if (known !== undefined) return known === literal;
    return (is(option, "joined") || is(option, "classes")) && { subject: unknown().id };
  });
}

/** A name for a value, which is the same wherever the value is. */
export const nameOf = (value: Value): string =>
  is(value, "unknown") ? value.id : (literalOf(value) ?? unknown().id);

export const equals = (left: Value, right: Value): Condition =>
  when(left, (a) =>
    when(right, (b) => {
      for (const [one, other] of [
        [a, b],
        [b, a],
      ]) {
        if (other === undefined || other === null) return isMissing(one);
        const literal = literalOf(other);
        if (literal !== undefined) return equalsText(one, literal);
      }
      return a === b || { subject: `(${[nameOf(a), nameOf(b)].sort().join(" = ")})` };
    }),
  );

export const exceeds = (left: Value, right: Value): Condition =>
  when(left, (a) =>
    when(right, (b) => {
      if (typeof a === "number" && typeof b === "number") return a > b;
      return all(a !== undefined && b !== undefined, { subject: `(${nameOf(a)} > ${nameOf(b)})` });
    }),
  );
