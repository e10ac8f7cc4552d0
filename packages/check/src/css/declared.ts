// Which declaration wins on a box, and what its variables come to.

import { type Lookup, substitute } from "@hueproof/project";
import type { Box } from "../model/box";
import type { Ask, Condition } from "../model/condition";
import { DEEPEST_VARIABLE } from "../model/limits";
import { siteKey } from "../model/source";
import type { ClassName } from "../model/value";
import { type Cascade, INLINE, type IndexedSelector } from "./cascade";
import type { Declaration, Rule } from "./sheet";

export interface AppliedDeclaration extends Declaration {
  indexed: IndexedSelector;
  when: Condition;
}

/** A class, and the box that has it. */
export interface Owned {
  name: ClassName;
  box: Box;
}

/** What a value was made from. */
export interface Trace {
  /** The variable in the user's CSS that holds it. */
  variable?: Declaration;
  /** The class that set one of its variables. */
  setter?: Owned;
}

/** Values that are being tried in place of those written, by site. */
export type Overrides = ReadonlyMap<string, string>;

/** A box's declarations by property, the strongest first. */
export class Declared {
  readonly properties = new Map<string, AppliedDeclaration[]>();
  /** The nearest of itself and its ancestors that sets a variable. */
  private readonly variableScope: Declared | undefined;
  readonly setsVariables: boolean = false;

  constructor(
    readonly box: Box,
    readonly cascade: Cascade,
    private readonly parent?: Declared,
    overrides?: Overrides,
    pseudo?: string,
  ) {
    for (const { indexed, when } of cascade.match(box)) {
      if (indexed.pseudo !== pseudo) continue;
      for (const { property, value, isImportant, site } of indexed.rule.declarations.values()) {
        const candidate = { property, value, isImportant, site, indexed, when };
        if (overrides?.size && /^(--|color$)/.test(property))
          candidate.value = overrides.get(siteKey(site)) ?? candidate.value;
        const competing = this.properties.get(property);
        this.setsVariables ||= property.startsWith("--");
        if (!competing) this.properties.set(property, [candidate]);
        else if (!candidate.isImportant) competing.push(candidate);
        else {
          // Among important declarations, an earlier layer wins.
          const weaker = competing.findIndex(
            (one) => !one.isImportant || (one.indexed.layer > indexed.layer && one.indexed.layer !== INLINE),
          );
          competing.splice(weaker < 0 ? competing.length : weaker, 0, candidate);
        }
      }
    }
    this.variableScope = this.setsVariables ? this : parent?.variableScope;
  }

  winner(property: string, ask: Ask): AppliedDeclaration | undefined {
    return this.properties
      .get(property)
      ?.find(
        ({ when, value, indexed }) => value !== "revert-layer" && ask(when) && this.meets(indexed.rule, ask),
      );
  }

  private meets({ query }: Rule, ask: Ask): boolean {
    const actual = query && this.parent?.resolve(`var(${query[0]})`, ask);
    return !query || (typeof actual === "string" && actual === (query[1] ?? actual));
  }

  /** Whether any declaration of a property matches a pattern, so that which of them wins is worth asking. */
  may(property: string, pattern: RegExp): boolean {
    return !!this.properties.get(property)?.some(({ value }) => pattern.test(value ?? ""));
  }

  /** The class by which a declaration reaches the box. */
  classOf({ indexed: { className } }: AppliedDeclaration, ask: Ask): Owned | undefined {
    for (let box: Box | undefined = this.box; box && className; box = box.parent) {
      const names = box.named(className);
      const name = names?.length === 1 ? names[0] : names?.findLast(({ when }) => ask(when));
      if (name) return { name, box };
    }
  }

  private variable(name: string, ask: Ask, trace: Trace, depth: number): ReturnType<Lookup> {
    const { registered, declared } = this.cascade;
    const { inherits = true, initial = null } = registered.get(name) ?? {};
    for (
      let at = inherits ? this.variableScope : this;
      at && depth < DEEPEST_VARIABLE;
      at = inherits ? at.parent?.variableScope : undefined
    ) {
      const found = at.winner(name, ask);
      if (!found || found.value === "inherit") continue;
      if (found.value === "initial") return initial;
      if (found.site && !found.value?.includes("var(") && found.value) trace.variable = found;
      if (!found.site && at.box.tag !== "html" && !name.startsWith("--hp-"))
        trace.setter ??= at.classOf(found, ask);
      return at.resolve(found.value, ask, trace, depth + 1);
    }
    return depth < DEEPEST_VARIABLE && (registered.has(name) || declared.has(name)) ? initial : undefined;
  }

  /** A value with its variables filled in. */
  resolve(value: string | undefined, ask: Ask, trace: Trace = {}, depth = 0): ReturnType<Lookup> {
    return value && substitute(value, (name) => this.variable(name, ask, trace, depth));
  }

  /** The winning value of a property. It is `null` if nothing sets it. */
  value(property: string, ask: Ask): ReturnType<Lookup> {
    const found = this.winner(property, ask);
    return found ? this.resolve(found.value, ask) : null;
  }
}
