// Calls, and the methods of lists, objects and strings that markup is built with.

import { joinClasses } from "../model/class-list";
import { any, not } from "../model/condition";
import { asValue, equals, equalsText, nameOf, truthy } from "../model/logic";
import {
  alternatives,
  choice,
  each,
  either,
  fields,
  is,
  type List,
  list,
  literalOf,
  member,
  native,
  text,
  unknown,
  type Value,
} from "../model/value";
import { samplesOf } from "./samples";

export function call(callee: Value, args: Value[]): Value {
  return each(callee, (target) => {
    if (is(target, "function")) return target.call(args);
    // A template may render its children by calling them.
    if (!is(target, "unknown")) return target;
    // Each call of a hook or a factory makes something new. A method of one thing gives the same for the same.
    const name = target.id.replace(/.*\./, "");
    const isFactory = target.from !== undefined;
    const id = isFactory ? unknown(name).id : `(${target.id}(${args.map(nameOf)})).${name}`;
    // What a slot gives when it is called is markup, as is what a library makes of markup.
    const isMarkup =
      target.isMarkup || args.some((arg) => is(arg, "element") || (is(arg, "unknown") && arg.isMarkup));
    return { kind: "unknown", id, origin: isFactory ? args : target.origin, isMarkup, limit: target.limit };
  });
}

/** An item of a list that is not known. */
function itemOf(source: Value): Value {
  return { ...unknown("item"), origin: is(source, "unknown") ? source.origin : undefined };
}

export function mapItems(source: Value, callback: Value): Value {
  return each(source, (items) => {
    if (items === undefined || items === null) return undefined;
    // An empty list is nearly always a default that data replaces.
    if (!is(items, "list") || !items.items.length)
      return list([call(callback, [itemOf(items), unknown("index")])], true);
    const samples = samplesOf(items.items);
    const mapped = samples.map((item, index) => {
      if (is(item, "unknown") && item.limit) return item;
      const run = (one: Value): Value =>
        call(callback, [one, items.isLoose ? unknown("index") : index, items]);
      return items.isLoose ? each(item, (one) => (one === undefined ? one : run(one))) : run(item);
    });
    return list(mapped, items.isLoose || samples !== items.items);
  });
}

/** `table[key]`, which for a key that is not known is any of the entries. */
export function lookUp(table: Value, key: Value): Value {
  return each(table, (entries) =>
    each(key, (name) => {
      const literal = literalOf(name);
      if (literal !== undefined) return member(entries, literal);
      if (name === undefined || name === null) return undefined;
      if (is(entries, "list")) return alternatives(samplesOf(entries.items));
      if (!is(entries, "object") || entries.rest || !entries.entries.size)
        return member(is(entries, "unknown") ? entries : unknown(), `[${nameOf(name)}]`);
      // The key is taken to be one of those listed, so the first entry stands for any that is not another's.
      const [[, first], ...others] = entries.entries;
      const tests = others.map(([option]) => equalsText(name, option, true));
      return choice([
        [not(any(...tests)), first],
        ...others.map(([, entry], i): [(typeof tests)[0], Value] => [tests[i], entry]),
      ]);
    }),
  );
}

/** `new Map([…])`, which is only ever read here. */
export function mapOf(pairs: Value): Value {
  if (!is(pairs, "list") || pairs.isLoose || !pairs.items.length) return unknown();
  const table = fields(pairs.items.map((pair) => [literalOf(member(pair, "0")) ?? "", member(pair, "1")]));
  return table.entries.has("")
    ? unknown()
    : fields([["get", native("get", ([key]) => lookUp(table, key))]], unknown());
}

const flat = ({ items }: List): Value[] => items.flatMap((item) => (is(item, "list") ? item.items : [item]));

function listMethod(source: List, name: string, [first, ...rest]: Value[]): Value {
  const { items } = source;
  switch (name) {
    case "filter":
      return list(
        samplesOf(items).map((item) =>
          is(item, "unknown") && item.limit
            ? item
            : either(truthy(call(first, [item, unknown()])), item, undefined),
        ),
        true,
      );
    case "slice":
    case "sort":
    case "toSorted":
    case "reverse":
    case "toReversed":
      return list(items, true);
    case "flat":
      return list(flat(source), true);
    case "concat":
      return list(
        flat(list([source, first, ...rest])).map((item) => (is(item, "unknown") ? itemOf(item) : item)),
        true,
      );
    case "find":
    case "at":
      return items.length
        ? either(truthy(unknown()), alternatives(samplesOf(items)), undefined)
        : unknown(name);
    case "includes":
      return source.isLoose || !items.length
        ? unknown(name)
        : asValue(any(...items.map((item) => equals(item, first))));
    case "join":
      return literalOf(first) === " " ? joinClasses(items) : unknown(name);
    default:
      return unknown(name);
  }
}

const STRING_METHODS = /^(to(Lower|Upper)Case|startsWith|endsWith|includes)$/;

export function callMethod(target: Value, name: string, args: Value[]): Value {
  return each(target, (self) => {
    if (self === undefined || self === null) return undefined;
    if (is(self, "object") || is(self, "namespace") || is(self, "function")) {
      if (name === "then" && !is(self, "object")) return call(args[0], [self]);
      return call(member(self, name), args);
    }
    if (name === "map" || name === "flatMap" || name === "forEach") return mapItems(self, args[0]);
    if (is(self, "list")) return listMethod(self, name, args);
    if (is(self, "unknown")) return call(member(self, name), args);
    if (/^(trim|toString)$/.test(name) || (name === "replace" && !is(self, "text"))) return self;
    const [string, argument = ""] = [self, ...args].map(literalOf);
    if (string === undefined || !STRING_METHODS.test(name) || (args.length && !argument))
      return unknown(name);
    const result = string[name as "includes"](argument) as string | boolean;
    return typeof result === "string" ? text(result) : result;
  });
}
