// Reads CSS into flat rules that hold only what bears on contrast.
import { type Container, type Node as PostcssNode, parse, type Root } from "postcss";
import { moduleClass } from "../model/class-list";
import { all, type Condition } from "../model/condition";
import type { Site } from "../model/source";
import { longhands } from "./longhands";
import { conditionOf } from "./media";
import { parseSelector } from "./selector";
import { splitAt } from "./value";

export interface Declaration {
  property: string;
  /** Missing if it cannot be known. */
  value?: string;
  isImportant: boolean;
  /** Where the user wrote it, or the class that `@apply` made it from. */
  site?: Site;
}

export interface Rule {
  selectors: string[];
  when: Condition;
  /** Its cascade layer, as names joined by dots. */
  layer: string;
  declarations: Map<string, Declaration>;
  /** From `@container style()`: a variable of its parent's, and the value that that must have, or any. */
  query?: [name: string, value: string | undefined];
  /** Whether Tailwind made it for a class. */
  isUtility?: boolean;
  /** Where the user wrote its selector. */
  site?: Site;
}

export interface Sheet {
  rules: Rule[];
  /** In the order in which they are first named. */
  layers: string[];
  /** Every class that a selector names, whatever its rule sets. */
  classes: Set<string>;
  /** From `@property`. */
  registered: Map<string, { inherits: boolean; initial?: string }>;
  /** From `@keyframes`: the opacity at which each animation ends, if it sets one. */
  endOpacities: Map<string, string>;
  /** What it is missing, such as a plugin that is not installed. Then a class that it lacks may paint anything. */
  lacks?: string;
}

export interface Reading {
  /** The place in the user's source of a node. */
  locate(node: PostcssNode): Site | undefined;
  /** Confines a selector to a component. */
  scope?(selector: string): string;
  /** For CSS that Tailwind has not compiled: the rules of a class. */
  rulesOf?(name: string): Rule[] | undefined;
  /** The path of a CSS module. */
  module?: string;
}

const CLASS = /\.((?:[\w-]|[^\0-\x7f]|\\[\da-f]{1,6} ?|\\.)+)/gi;

const unescapeName = (name: string): string =>
  name.includes("\\")
    ? name.replace(
        /\\(?:([\da-f]{1,6}) ?|(.))/gi,
        (_, hex, sign) => sign ?? String.fromCodePoint(Number.parseInt(hex, 16)),
      )
    : name;

export const classesIn = (selector: string): string[] =>
  Array.from(selector.matchAll(CLASS), ([, name]) => unescapeName(name));

/** A nesting selector, or a piece of a selector in which `&` is none. */
const NESTING = /\\.|"[^"]*"|'[^']*'|&/g;

/** A selector with `&` filled in, which CSS defines as `:is(parents)`. It is written out where that means the same. */
function nestIn(parents: string[], selector: string): string[] {
  const isEven =
    parents.length < 2 || new Set(parents.map((one) => parseSelector(one)?.specificity)).size < 2;
  return (isEven ? parents : [`:is(${parents.join(", ")})`]).map((parent) => {
    let isPlaced = false;
    const filled = selector.replace(NESTING, (piece, at: number) => {
      if (piece !== "&") return piece;
      isPlaced = true;
      return at === 0 || !/[\s>+~]/.test(parent) ? parent : `:is(${parent})`;
    });
    return isPlaced ? filled : `${parent} ${selector}`;
  });
}

interface Context extends Omit<Rule, "declarations"> {
  /** Inside `@scope`: a selector for the elements that lie past its limit. */
  beyond?: string;
}

const STYLE_QUERY = /^style\((--[\w-]+)\s*(?::([^()]*))?\)$/;

export const emptySheet = (): Sheet => ({
  rules: [],
  layers: [],
  classes: new Set(),
  registered: new Map(),
  endOpacities: new Map(),
});

class Reader {
  readonly sheet: Sheet = emptySheet();

  constructor(private readonly reading: Reading) {}

  private confined({ beyond, ...context }: Context): Context {
    const { scope = String } = this.reading;
    return {
      ...context,
      selectors: context.selectors.map((one) => scope(one) + (beyond ? `:where(:not(${beyond}))` : "")),
    };
  }

  /** Adds a class's rules as if they were written in this one, as `@apply` does. */
  private borrow(name: string, context: Context, use: (inner: Context, rule: Rule) => void): boolean {
    const rules = this.reading.rulesOf?.(name);
    for (const rule of rules ?? []) {
      const own = (selector: string): string =>
        selector.replace(CLASS, (whole, found) => (unescapeName(found) === name ? "&" : whole));
      const selectors = rule.selectors.flatMap((selector) => nestIn(context.selectors, own(selector)));
      use({ ...context, selectors, when: all(context.when, rule.when) }, rule);
    }
    return !!rules;
  }

  private apply(params: string, at: Site | undefined, context: Context): void {
    for (const { 0: text, index } of params.matchAll(/\S+/g)) {
      const site = at && { file: at.file, text, start: at.file.text.indexOf(params, at.start) + index };
      const add = (inner: Context, declarations: [string, Declaration][]): number =>
        this.sheet.rules.push({
          ...this.confined(inner),
          declarations: new Map(declarations.map(([key, one]) => [key, { ...one, site }])),
        });
      if (!this.borrow(text, context, (inner, rule) => add(inner, [...rule.declarations])))
        add(
          context,
          ["color", "background-color"].map((property) => [property, { property, isImportant: false }]),
        );
    }
  }

  private selectorsOf(written: string[], outer: string[]): string[] {
    const { module } = this.reading;
    const local = (selector: string): string =>
      module
        ? selector.replace(
            /:global\(([^)]*)\)|:global\s(.*)|\.([a-z_][\w-]*)/gi,
            (_, inside, after, name) => inside ?? after ?? `.${moduleClass(name, module)}`,
          )
        : selector;
    const own = written.map(local);
    for (const selector of own) for (const name of classesIn(selector)) this.sheet.classes.add(name);
    return outer.length ? own.flatMap((selector) => nestIn(outer, selector)) : own;
  }

  read(container: Container, context: Context): void {
    let rule: Rule | undefined;
    for (const node of container.nodes ?? []) {
      if (node.type === "decl") {
        for (const [property, value] of context.selectors.length
          ? longhands(node.prop, node.value.trim())
          : []) {
          if (!rule) {
            // Tailwind writes the selector of an @utility.
            rule = {
              ...this.confined(context),
              site: context.site ?? this.reading.locate(node),
              declarations: new Map(),
            };
            this.sheet.rules.push(rule);
          }
          if (node.important || !rule.declarations.get(property)?.isImportant)
            rule.declarations.set(property, {
              property,
              value,
              isImportant: !!node.important,
              site: this.reading.locate(node),
            });
        }
        continue;
      }
      if (node.type !== "comment") rule = undefined;
      if (node.type === "rule")
        this.read(node, {
          ...context,
          selectors: this.selectorsOf(node.selectors, context.selectors),
          site: this.reading.locate(node) ?? context.site,
        });
      if (node.type !== "atrule") continue;
      const { name, params } = node;
      if (name === "property") {
        const values = new Map(
          (node.nodes ?? []).flatMap((one) => (one.type === "decl" ? [[one.prop, one.value] as const] : [])),
        );
        this.sheet.registered.set(params, {
          inherits: values.get("inherits") !== "false",
          initial: values.get("initial-value"),
        });
      } else if (name === "apply") this.apply(params, this.reading.locate(node), context);
      else if (name === "variant")
        this.borrow(variantProbe(params), context, (inner) => this.read(node, inner));
      else if (name === "scope") {
        const [root = "(:root)", , limit] = splitAt(params.replace(/\)\s*to\s*\(/, ") to ("), /\s/);
        const selectors = this.selectorsOf([`:where${root}`], context.selectors);
        const edges = limit && selectors.map((one) => `${one} :is${limit}`).join();
        node.walkRules(
          (inner) =>
            void Object.assign(inner, { selector: inner.selector.replaceAll(":scope", "&:is(*, .scope)") }),
        );
        this.read(node, { ...context, selectors, beyond: edges && `${edges}, :is(${edges}) *` });
      } else if (name === "container" && STYLE_QUERY.test(params)) {
        const [, variable, value] = STYLE_QUERY.exec(params) as RegExpExecArray;
        this.read(node, { ...context, query: [variable, value?.trim()] });
      } else if (name.endsWith("keyframes")) {
        node.walkDecls("opacity", ({ parent, value }) => {
          if (parent && "selector" in parent && /\bto\b|\b100%/.test(`${parent.selector}`))
            this.sheet.endOpacities.set(params, value);
        });
      } else if (name === "layer") {
        const layers = (params ? splitAt(params, /,/) : [`#${this.sheet.layers.length}`]).map((one) =>
          context.layer ? `${context.layer}.${one}` : one,
        );
        this.sheet.layers.push(...layers);
        this.read(node, { ...context, layer: layers[0], isUtility: layers[0].startsWith("utilities") });
      } else {
        const when = all(context.when, conditionOf(name, params));
        if (when !== false) this.read(node, { ...context, when });
        else node.walkRules(({ selectors }) => void this.selectorsOf(selectors, []));
      }
    }
  }
}

/** A class whose rules show what a variant's selectors are. */
export const variantProbe = (variant: string): string => `${variant.trim()}:hidden`;

export function readSheet(css: string | Root, reading: Reading): Sheet {
  const reader = new Reader(reading);
  reader.read(typeof css === "string" ? parse(css, { map: false }) : css, {
    selectors: [],
    when: true,
    layer: "",
  });
  return reader.sheet;
}

/** A sheet under what follows the request in an `@import`, or under a `media` attribute. */
export function underConditions(sheet: Sheet, conditions: string): Sheet {
  if (!conditions) return sheet;
  const parts = splitAt(conditions, /\s/);
  const layered = parts.find((part) => /^layer\b/.test(part));
  const supports = parts.find((part) => part.startsWith("supports("));
  const media = parts.filter((part) => part !== layered && part !== supports).join(" ");
  const when = all(
    !media || conditionOf("media", media),
    !supports || conditionOf("supports", supports.slice("supports".length)),
  );
  const layer = layered && (/\((.*)\)/.exec(layered)?.[1].trim() ?? "#import");
  const inLayer = (inner: string): string => [layer, inner].filter(Boolean).join(".");
  return {
    ...sheet,
    layers: [...(layer ? [layer] : []), ...sheet.layers.map(inLayer)],
    rules:
      when === false
        ? []
        : sheet.rules.map((rule) => ({ ...rule, layer: inLayer(rule.layer), when: all(when, rule.when) })),
  };
}
