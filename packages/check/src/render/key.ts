import { siteKey } from "../model/source";
import { literalOf, type Primitive, type Value } from "../model/value";

/** A value keeps its key, which is quicker than a weak map. A copy carries it along, so it says whose it is. */
type Keyed = Extract<Value, object> & { keyed?: [keys: Keys, key: number, owner: object] };

/** Gives each text a short name, so that keys made of keys stay short. */
export class Keys {
  private readonly numbers = new Map<string, number>();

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
        return `${siteKey(value.owner)} ${value.isSlot}`;
      case "layout":
        return all([value.content, value.outlet]);
      default:
        return value.key;
    }
  }

  /** The same for two values that render the same. */
  value(given: Value): string | number {
    const value: Keyed | Primitive = given;
    if (typeof value !== "object" || value === null) return `:${value}`;
    if (value.keyed?.[0] !== this || value.keyed[2] !== value) {
      // A list can be pushed into itself.
      value.keyed = [this, -1, value];
      value.keyed[1] = this.of(value.kind + this.describe(value));
    }
    return value.keyed[1];
  }
}
