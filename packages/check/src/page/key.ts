import { literalOf, type Value } from "../run/value";
import { siteKey } from "../source";

/** Gives each text a short name, so that keys made of keys stay short. */
export class Keys {
  private readonly numbers = new Map<string, number>();
  private readonly known = new WeakMap<object, number>();

  of(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.numbers.size;
      this.numbers.set(text, number);
    }
    return number;
  }

  private describe(value: Extract<Value, object>): string {
    const all = (values: Value[]): string => values.map((one) => this.value(one)).join();
    switch (value.kind) {
      case "text":
        return `${siteKey(value.site)} ${value.text}`;
      case "joined":
        return all(value.parts);
      case "classes":
        return value.names.map(({ text, site, when }) => `${text} ${siteKey(site)} ${when === true}`).join();
      case "unknown":
        return `${value.from} ${value.path} ${value.isProps}`;
      case "choice":
        return all(value.options.map(([, option]) => option));
      case "object":
        return `${[...value.entries.keys()]} ${all([...value.entries.values(), value.rest])}`;
      case "list":
        return all(value.items);
      case "element":
        return `${siteKey(value.site)} ${literalOf(value.type) ?? this.value(value.type)} ${this.value(value.props)}`;
      case "words":
        return `${siteKey(value.holder)} ${value.isSlot}`;
      case "route":
        return all([value.content, value.outlet]);
      default:
        return value.key;
    }
  }

  /** The same for two values that render the same. */
  value(value: Value): string | number {
    if (typeof value !== "object" || value === null) return `:${value}`;
    let key = this.known.get(value);
    if (key === undefined) {
      // A list can be pushed into itself.
      this.known.set(value, -1);
      key = this.of(value.kind + this.describe(value));
      this.known.set(value, key);
    }
    return key;
  }
}
