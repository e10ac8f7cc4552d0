// An element with all the declarations that may apply to it.
import type { Condition } from "../condition";
import { classDeclarations, parseClass } from "../design/class";
import {
  ANY_COLORS,
  type Declaration,
  declare,
  ORIGIN,
  type Setting,
  settingsOf,
} from "../design/declaration";
import type { Design } from "../design/design";
import { markerOf } from "../design/selector";
import type { Effect } from "../design/styles";
import type { ClassName, Element } from "../read/tree";

export interface Box {
  element: Element;
  parent?: Box;
  children: Box[];
  declarations: Declaration[];
  /** What selectors can know it by: `a`, `.card`, `#main`, `[href]`. */
  keys: Set<string>;
  /** What classes such as `*:text-white`, here and further out, may set on descendants with a key. */
  below: [key: string, effect: Effect][];
  /** Whether something may be painted between its background and its content. */
  isCovered?: boolean;
  /** Whether it, or a box inside it, is a picture or a sheet of color laid over the nearest positioned ancestor. */
  isBackdrop?: boolean;
}

const BOLD: Setting = { property: "weight", value: "700" };
const sized = (value: string): Setting => ({ property: "size", value });

/** What a browser gives a tag, with Tailwind's Preflight or without. */
function browserSettings({ name, attributes }: Element, hasPreflight: boolean): Setting[] {
  if (/^(mark|dialog|option|optgroup)$/.test(name) || attributes.has("popover")) return ANY_COLORS;
  if (attributes.has("bgcolor") || attributes.has("background") || name === "font") return ANY_COLORS;
  if (/^(b|strong|th)$/.test(name)) return [BOLD];
  if (/^(small|sub|sup)$/.test(name)) return [sized(name === "small" ? "80%" : "75%")];
  if (hasPreflight) return [];
  if (name === "a") return [{ property: "color" }];
  if (/^(button|input|select|textarea)$/.test(name)) return [...ANY_COLORS, sized("13.33px")];
  const size = { h1: "2em", h2: "1.5em", h3: "1.17em", h4: "1em", h5: "0.83em", h6: "0.67em" }[name];
  return /^h\d$/.test(name) && size ? [BOLD, sized(size)] : [];
}

/** The colors of a class that the check knows nothing of lose to any that it does know. */
function guesses(settings: Setting[], when: Condition = true): Declaration[] {
  return settings.map((setting) => declare(setting, ORIGIN.layer, when));
}

const fromEffect = ({ property, value, rank }: Effect, when: Condition): Declaration => ({
  property,
  value,
  rank,
  when,
  states: [],
});

function addClass(box: Box, name: ClassName, design: Design): void {
  const { tailwind, theme, styles } = design;
  const key = name.text.startsWith("[data-theme=") ? name.text : `.${name.text}`;
  const marker = markerOf(key, theme.output);
  if (marker) {
    const isKnown = marker.mode || Object.hasOwn(theme.themes, marker.theme ?? "");
    // Another library's theme, or one chosen at run time, may set any variable.
    const setting = {
      property: marker.mode ? "mode" : "theme",
      value: isKnown ? (marker.mode ?? marker.theme) : undefined,
    };
    box.declarations.push(declare(setting, ORIGIN.utility, name.when));
    return;
  }
  const { variants, settings, utility, names } = parseClass(name.text, tailwind);
  if (!variants) return;
  if (variants.descendants) {
    const rank = [0, ORIGIN.sheet];
    for (const { property } of settings ?? ANY_COLORS) {
      if (/^(display|visibility|position|clip|cursor)$/.test(property)) continue;
      for (const descendant of variants.descendants) box.below.push([descendant, { property, rank }]);
    }
  } else if (variants.pseudo) {
    box.isCovered ||= /^(before|after)$/.test(variants.pseudo) && /^-?inset-|^(size|h)-full$/.test(utility);
  } else if (settings) box.declarations.push(...classDeclarations(name, tailwind));
  else if (names.length) box.declarations.push(...classDeclarations(name, tailwind, ANY_COLORS));
  else if (!styles.some(({ classes }) => classes.has(key))) {
    const isEffect = utility.startsWith(`${theme.output.namespace}-`);
    box.declarations.push(...guesses(isEffect ? [{ property: "image" }] : ANY_COLORS, name.when));
    // A library's `.heading` or `.btn-lg` may well be large text.
    if (/head|title|display|hero|lg|xl/.test(name.text))
      box.declarations.push(...guesses([{ property: "size" }], name.when));
  }
}

function hasAncestor(box: Box | undefined, keys: string[]): boolean {
  return !!box && (keys.some((key) => box.keys.has(key)) || hasAncestor(box.parent, keys));
}

function addEffects(box: Box, { styles }: Design): void {
  const { classes } = box.element;
  for (const key of box.keys) {
    for (const effect of styles.flatMap(({ effects }) => effects.get(key) ?? [])) {
      if (effect.under && !effect.under.includes("*") && !hasAncestor(box.parent, effect.under)) continue;
      const holders = classes.filter(({ text }) => `.${text}` === key);
      for (const { when } of holders.length ? holders : [{ when: true }])
        box.declarations.push(fromEffect(effect, when));
    }
  }
  for (const [key, effect] of box.parent?.below ?? [])
    if (box.keys.has(key)) box.declarations.push(fromEffect(effect, true));
}

/** A component has classes of its own, which show wherever those that it is given leave room. */
function addComponent({ element, declarations }: Box): void {
  const states = new Set(declarations.flatMap((declaration) => declaration.states));
  for (const state of states) {
    for (const setting of ANY_COLORS)
      declarations.push({ ...declare(setting, 0), states: [state], rank: [0, ORIGIN.utility, 1] });
  }
  declarations.push(...guesses(ANY_COLORS));
  if (/head(ing|line)|title|display|typography|\bH[1-4]/i.test(element.name))
    declarations.push(...guesses([{ property: "size" }]));
}

const positionsOf = ({ declarations }: Box): (string | undefined)[] =>
  declarations.filter(({ property }) => property === "position").map(({ value }) => value);

const hasText = ({ texts, children }: Element): boolean =>
  texts.some(({ isSlot }) => !isSlot) || children.some(hasText);

function isBackdrop(box: Box): boolean {
  const { element, keys, children } = box;
  const positions = positionsOf(box);
  const isStacked = keys.has(".row-start-1") || keys.has(".[grid-area:1/1]");
  if (!positions.some((value) => value === "absolute" || value === "fixed") && !isStacked) {
    // Next.js stretches an <Image fill>.
    if (element.isComponent && element.attributes.has("fill") && /im(age|g)/i.test(element.name)) return true;
    return !positions.some((value) => value !== "static") && children.some((child) => child.isBackdrop);
  }
  const isSmall = element.classes.some(({ text }) => /^(size|h)-(\d(\.5)?|px)$/.test(text));
  return !isSmall && !hasText(element);
}

export function buildBox(element: Element, parent: Box | undefined, design: Design): Box {
  const { name, attributes, classes, styles } = element;
  const keys = new Set(["*", name, `#${attributes.get("id")}`]);
  for (const { text } of classes) keys.add(`.${text}`);
  for (const attribute of attributes.keys()) keys.add(`[${attribute}]`);
  const defaults = browserSettings(element, design.tailwind.hasPreflight).map((setting) =>
    declare(setting, ORIGIN.browser),
  );
  // A nameless element stands for the file, or for a list of classes, and no selector matches it.
  const box: Box = { element, parent, keys, children: [], declarations: defaults, below: [] };
  if (!name) keys.delete("*");

  for (const className of classes) addClass(box, className, design);
  for (const { property, value, start, when } of styles) {
    for (const setting of settingsOf(property.startsWith("--") ? property : property.toLowerCase(), value)) {
      const rank = [Number(/!important$/i.test(value ?? "")), ORIGIN.inline];
      box.declarations.push({
        ...setting,
        when,
        states: [],
        rank,
        source: { text: `${property}: ${value}`, start },
      });
    }
  }
  addEffects(box, design);
  if (element.isComponent) addComponent(box);
  box.below.push(...(parent?.below ?? []));
  box.children = element.children.map((child) => buildBox(child, box, design));
  box.isCovered ||= box.children.some((child) => child.isBackdrop);
  box.isBackdrop = isBackdrop(box);
  return box;
}
