// The rules of one page, indexed so that a box meets only those that it can match.

import type { Box } from "../model/box";
import { all, type Condition, testsOf } from "../model/condition";
import { browserSheet } from "./browser";
import { inlineRules } from "./inline";
import { matches } from "./match";
import { DARK } from "./media";
import { isLayout, namespaceOf, rankLayers, variablesUsed } from "./rule-set";
import { addContext, type Complex, outerClasses, ownClasses, parseSelector } from "./selector";
import type { Rule, Sheet } from "./sheet";

/** One selector of a rule, and its place in the cascade. */
export interface IndexedSelector extends Complex {
  rule: Rule;
  layer: number;
  order: number;
  /** The class that it is found by, on the element or around it. */
  className?: string;
  /** Some classes, of which an ancestor must have one. */
  needs?: string[];
  /** Whether it is costly to match, and sets only what `isLayout` covers. */
  isDeferred?: boolean;
}

export interface Match {
  indexed: IndexedSelector;
  when: Condition;
}

export const INLINE = Number.MAX_SAFE_INTEGER;

const DARK_CLASS = /^(dark|dark-(mode|theme)|theme-dark)$/;
const DARK_ATTRIBUTE = /\[(data-[\w-]*(?:theme|mode|scheme))[~*]?=["']?dark["']?\]/;
const ROOT_ATTRIBUTE = /^(?:html|:root)?\[(data-[\w-]+)=["']?([\w-]+)["']?\]$/;

function add(index: Map<string, IndexedSelector[]>, key: string, indexed: IndexedSelector): void {
  const selectors = index.get(key);
  if (selectors) selectors.push(indexed);
  else index.set(key, [indexed]);
}

const opensLayout = ({ indexed: { rule } }: Match): boolean =>
  rule.declarations.get("display")?.value === "none" ||
  /absolute|fixed/.test(rule.declarations.get("position")?.value ?? "");

/** What a box's ancestors have of the classes that selectors ask for, and the rules that those bring. */
interface Reach {
  classes: Set<string>;
  selectors: IndexedSelector[];
}

interface Styling {
  cascade: Cascade;
  reach?: Reach;
  matches?: Match[];
}

const NO_REACH: Reach = { classes: new Set(), selectors: [] };

export class Cascade {
  /** What selectors ask of an element's ancestors and siblings. */
  readonly context = new Set<string>();
  readonly registered: Sheet["registered"];
  /** The variables that some rule sets. Any other is set by a script. */
  readonly declared = new Set<string>();
  readonly used: Set<string>;
  readonly endOpacities: Sheet["endOpacities"];
  readonly lacks: string | undefined;
  /** The classes and attributes by which its rules know the dark mode. */
  readonly dark = { classes: new Set<string>(), attributes: new Set<string>(), isUsed: false, isIdle: false };
  /** By attribute, the values for which a rule declares variables on the root. */
  readonly themeValues = new Map<string, Set<string>>();
  /** The class inside which most of the app's own rules paint, as a widget's do. */
  readonly namespace: string | undefined;
  private readonly own = new Map<string, IndexedSelector[]>();
  private readonly byTag = new Map<string, IndexedSelector[]>();
  private readonly outer = new Map<string, IndexedSelector[]>();

  private hasSelection = false;
  private readonly needed = new Set<string>();
  /** The keys of the components that were found to hold no backdrop. */
  readonly plain = new Set<string>();
  private readonly requiredAncestors = new Map<string, string[]>();

  constructor(
    readonly sheets: Sheet[],
    /** The same for as long as its stylesheets are. */
    readonly key: string,
    /** Whether a script gives the page a dark `color-scheme` in dark mode, which darkens the browser's own background. */
    readonly isSchemeScripted: boolean,
    /** Without a switch, rules for a dark class or attribute are idle. */
    private readonly hasDarkSwitch: boolean,
  ) {
    const everything = [browserSheet(), ...sheets];
    const ranks = rankLayers(everything.flatMap(({ layers }) => layers));
    this.registered = new Map(sheets.flatMap(({ registered }) => [...registered]));
    this.endOpacities = new Map(sheets.flatMap(({ endOpacities }) => [...endOpacities]));
    this.lacks = sheets.find(({ lacks }) => lacks)?.lacks;
    const rules = everything.flatMap((sheet) => sheet.rules);
    this.used = variablesUsed(rules);
    for (const [order, rule] of rules.entries()) {
      for (const [property, { value, site }] of rule.declarations) {
        if (property.startsWith("--")) this.declared.add(property);
        // A plugin's rules read variables that only its other classes set, and those are left out where no one uses them.
        if (!site && value?.includes(",") && !rule.selectors.join().includes("--"))
          for (const [, name] of value.matchAll(/var\((--[\w-]+),/g)) this.declared.add(name);
        this.dark.isUsed ||= !!value?.includes("light-dark(");
      }
      this.dark.isUsed ||= testsOf(rule.when).includes(DARK);
      // Tailwind's variables for shadows, transforms and the like.
      if ([...rule.declarations.keys()].every((name) => name.startsWith("--tw-") && !this.used.has(name)))
        continue;
      for (const selector of rule.selectors) this.index(selector, rule, ranks.get(rule.layer) ?? 0, order);
    }
    this.namespace = namespaceOf(rules);
  }

  private index(selector: string, rule: Rule, layer: number, order: number): void {
    const complex = parseSelector(selector);
    if (
      !complex ||
      selector.startsWith(":host") ||
      !/^(before|after|placeholder|selection|)$/.test(complex.pseudo ?? "")
    )
      return;
    const { tokens } = complex;
    const outer = outerClasses(tokens);
    const isDeferred = tokens.length > 1 && [...rule.declarations.values()].every(isLayout);
    const indexed = {
      ...complex,
      needs: outer,
      isDeferred,
      rule,
      layer,
      order,
    };
    if (!isDeferred || rule.declarations.has("display")) addContext(tokens, this.context);
    for (const name of outer ?? []) this.needed.add(name);
    if (complex.pseudo === "selection") {
      if (!rule.declarations.has("color") && !rule.declarations.has("background-color")) return;
      this.hasSelection = true;
    }
    const [, attribute, value] = (selector.includes("[data-") && ROOT_ATTRIBUTE.exec(selector)) || [];
    if (attribute && [...rule.declarations.keys()].some((name) => name.startsWith("--")))
      this.themeValues.set(attribute, (this.themeValues.get(attribute) ?? new Set()).add(value));
    if (selector.includes("dark")) this.noteDark(selector);
    const own = ownClasses(tokens);

    for (const className of new Set(own ?? outer))
      add(own ? this.own : this.outer, className, { ...indexed, className });
    if (!own && !outer) add(this.byTag, complex.tag ?? "*", indexed);
  }

  private noteDark(selector: string): void {
    const { classes, attributes } = this.hasDarkSwitch
      ? this.dark
      : { classes: new Set(), attributes: new Set() };
    for (const [, name] of selector.matchAll(/\.([\w-]+)(?![\w\\-])/g))
      if (DARK_CLASS.test(name)) classes.add(name);
    const attribute = DARK_ATTRIBUTE.exec(selector)?.[1];
    if (attribute) attributes.add(attribute);
    this.dark[this.hasDarkSwitch ? "isUsed" : "isIdle"] ||= classes.size + attributes.size > 0;
  }

  knows(className: string): boolean {
    return this.sheets.some(({ classes }) => classes.has(className));
  }

  colorsText(className: string): boolean {
    return !!this.own.get(className)?.some(({ rule }) => rule.declarations.has("color"));
  }

  /** The nearest of a box and its ancestors whose selected text a rule colors, which the box inherits. */
  selectionSource(box: Box | undefined): Box | undefined {
    if (!box || !this.hasSelection) return;
    return this.match(box).some(({ indexed }) => indexed.pseudo === "selection")
      ? box
      : this.selectionSource(box.parent);
  }

  private stylingOf(box: Box): Styling {
    if (box.styling?.cascade !== this) box.styling = { cascade: this };
    return box.styling as Styling;
  }

  private reach(box: Box | undefined): Reach {
    if (!box) return NO_REACH;
    let { reach } = this.stylingOf(box);
    if (!reach) {
      reach = this.reach(box.parent);
      const { classes, selectors } = reach;
      const own = box.classes
        .filter(({ text }) => this.needed.has(text) && !classes.has(text))
        .map(({ text }) => text);
      if (own.length)
        reach = {
          classes: new Set([...classes, ...own]),
          selectors: [...selectors, ...own.flatMap((name) => this.outer.get(name) ?? [])],
        };
      this.stylingOf(box).reach = reach;
    }
    return reach;
  }

  /**
   * Whether a class of a stylesheet's paints only inside another class, which no ancestor is seen to have.
   * A script may put that one on the page.
   */
  needsMissingAncestor(className: string, box: Box): boolean {
    let needs = this.requiredAncestors.get(className);
    if (!needs) {
      const painting = (this.own.get(className) ?? []).filter(
        ({ rule: { declarations }, pseudo }) =>
          !pseudo && (declarations.has("color") || declarations.has("background-color")),
      );
      const isNested = painting.every(({ needs: outer, rule }) => outer && !rule.isUtility);
      needs = isNested ? painting.flatMap((indexed) => indexed.needs ?? []) : [];
      this.requiredAncestors.set(className, needs);
    }
    return needs.length > 0 && !needs.some((name) => this.reach(box.parent).classes.has(name));
  }

  /** The rules that may apply to a box, the strongest first. */
  match(box: Box): Match[] {
    const known = this.stylingOf(box).matches;
    if (known) return known;
    const { classes, selectors } = this.reach(box.parent);
    const found: Match[] = inlineRules(box).map((rule, order) => ({
      indexed: { rule, tokens: [], specificity: 0, layer: INLINE, order },
      when: rule.when,
    }));
    const attempt = (indexed: IndexedSelector): void => {
      const when = all(matches(indexed.tokens, box), indexed.rule.when);
      if (when !== false) found.push({ indexed, when });
    };
    const deferred: IndexedSelector[] = [];
    const names = new Set(box.classes.map(({ text }) => text));
    for (const candidates of [
      this.byTag.get("*"),
      this.byTag.get(box.tag),
      selectors,
      ...[...names].map((name) => this.own.get(name)),
    ]) {
      for (const indexed of candidates ?? []) {
        const { needs, tag } = indexed;
        if ((tag && tag !== box.tag) || (needs && !needs.some((name) => classes.has(name)))) continue;
        if (indexed.isDeferred) deferred.push(indexed);
        else attempt(indexed);
      }
    }
    if (deferred.length && found.some(opensLayout)) deferred.forEach(attempt);
    found.sort(
      ({ indexed: a }, { indexed: b }) =>
        b.layer - a.layer || b.specificity - a.specificity || b.order - a.order,
    );
    this.stylingOf(box).matches = found;
    return found;
  }
}
