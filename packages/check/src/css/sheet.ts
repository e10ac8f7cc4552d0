// Reads CSS into flat rules that hold only what bears on contrast.
import { type Container, type Node as PostcssNode, parse } from "postcss";
import { moduleClass } from "../model/class-list";
import { all, type Condition } from "../model/condition";
import type { Site, Source } from "../model/source";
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
  /** The one file whose elements it styles. */
  scope?: Source;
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
  /** What it is missing, such as a plugin that is not installed. Then a class that it lacks may paint anything. */
  lacks?: string;
}

export interface Reading {
  /** The place in the user's source of a node. */
  locate(node: PostcssNode): Site | undefined;
  scope?: Source;
  /** For CSS that Tailwind has not compiled: the rules of a class. */
  rulesOf?(name: string): Rule[] | undefined;
  /** The path of a CSS module. */
  module?: string;
}

const PAINTING =
  /^(--|(color|background-(color|image|size|clip)|opacity|display|visibility|font-(size|weight)|color-scheme|filter|mix-blend-mode|text-shadow|-webkit-text-fill-color)$)/;

/** These say what lies over what. */
const PLACING =
  /^(position|clip|clip-path|inset(-inline|-block)?|top|bottom|left|right|width|height|z-index|margin-top|grid-area|grid-row-start)$/;

const NOT_A_COLOR =
  /^((no-)?repeat.*|center|top|bottom|left|right|cover|contain|fixed|scroll|none|\/|[\d.-].*|\w+-box)$/;

/** The properties that a declaration sets, with their values. */
export function longhands(name: string, value: string | undefined): [string, string | undefined][] {
  const property = name.startsWith("--") ? name : name.toLowerCase();
  if (property === "background") {
    if (value === undefined || /url\(|gradient\(|image-set\(/.test(value))
      return [
        ["background-color", undefined],
        ["background-image", value],
      ];
    const [color = "transparent"] = splitAt(value, /\s/).filter((part) => !NOT_A_COLOR.test(part));
    return [
      ["background-color", color],
      ["background-image", "none"],
    ];
  }
  if (property === "font") {
    const size = value === "inherit" ? value : /(?:^|\s)([\d.]+(?:px|r?em|pt|%))/.exec(value ?? "")?.[1];
    return [
      ["font-size", size],
      [
        "font-weight",
        value === "inherit" ? value : size && (/\b(bold|[1-9]00)\s/.exec(value ?? "")?.[1] ?? "400"),
      ],
    ];
  }
  if (property === "all")
    return ["color", "background-color", "font-size", "font-weight"].map((one) => [one, value]);
  if (property === "composes") return longhands("all", undefined);
  return PAINTING.test(property) || PLACING.test(property) ? [[property, value]] : [];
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

type Context = Omit<Rule, "declarations">;

class Reader {
  readonly sheet: Sheet = { rules: [], layers: [], classes: new Set(), registered: new Map() };

  constructor(private readonly reading: Reading) {}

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
          ...inner,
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
            rule = { ...context, site: context.site ?? this.reading.locate(node), declarations: new Map() };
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
      else if (name === "layer") {
        const layers = (params ? splitAt(params, /,/) : [`#${this.sheet.layers.length}`]).map((one) =>
          context.layer ? `${context.layer}.${one}` : one,
        );
        this.sheet.layers.push(...layers);
        this.read(node, { ...context, layer: layers[0] });
      } else {
        const when = all(context.when, conditionOf(name, params));
        if (when !== false) this.read(node, { ...context, when });
        else if (!name.endsWith("keyframes"))
          node.walkRules(({ selectors }) => void this.selectorsOf(selectors, []));
      }
    }
  }
}

/** A class whose rules show what a variant's selectors are. */
export const variantProbe = (variant: string): string => `${variant.trim()}:hidden`;

/** Throws if the CSS does not parse. */
export function readSheet(css: string, reading: Reading): Sheet {
  const reader = new Reader(reading);
  reader.read(parse(css, { map: false }), { selectors: [], when: true, layer: "", scope: reading.scope });
  return reader.sheet;
}
