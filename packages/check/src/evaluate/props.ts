import { joinClasses } from "../model/class-list";
import { type Fields, fields, member, merged, type Value } from "../model/value";

/** Spreads props, but their classes add up. */
export function mergeProps(sources: Value[]): Fields {
  const props = merged(...sources);
  for (const key of ["class", "className"]) {
    const classes = sources
      .map((source) => member(merged(source), key))
      .filter((value) => value !== undefined);
    if (classes.length > 1) props.entries.set(key, joinClasses(classes));
  }
  return props;
}

/** The keys of the props that hold slots. */
export const slotKeys = ({ entries }: Fields): string[] =>
  [...entries.keys()].filter((key) => key === "children" || key.startsWith("slot:"));

/** A component's slots, by name. */
export const slotsOf = (props: Fields): Fields =>
  fields(
    slotKeys(props).map((key) => [
      key === "children" ? "default" : key.slice("slot:".length),
      member(props, key),
    ]),
    props.rest?.isProps ? props.rest : undefined,
  );
