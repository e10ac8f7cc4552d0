// Reads the rules of a stylesheet as boxes. Those for one selector, in any mode and state, make one box.
import { all, type Condition } from "../condition";
import { classDeclarations, parseClass } from "../design/class";
import { ANY_COLORS, type Declaration, declare, ORIGIN, settingsOf } from "../design/declaration";
import type { Design } from "../design/design";
import {
  type Context,
  compoundsOf,
  contextOf,
  isDisabled,
  isPseudoElement,
  modeOfAtRule,
  specificityOf,
} from "../design/selector";
import type { Property, Rule, Sheet } from "../design/sheet";
import { readVariants } from "../design/variant";
import { createElement, splitClasses } from "../read/tree";
import type { Box } from "./box";

interface Target extends Context {
  /** The selector less its mode, theme and state. */
  base: string;
  states: string[];
  when: Condition;
  specificity: number;
}

const STATE = /:(hover|focus(?:-visible|-within)?|active)(?![\w-]|[^(]*\))/g;
const NO_TEXT =
  /^(img|hr|svg|path|progress|meter|video|canvas)\b|type=["']?(checkbox|radio|range|color)|icon\b/i;

function targetOf(selector: string, { within }: Rule, { theme, tailwind }: Design): Target | undefined {
  const compounds = compoundsOf(selector);
  const subject = compounds.at(-1) ?? "";
  const hasText =
    !NO_TEXT.test(subject) && (!isPseudoElement(subject) || /::(selection|placeholder)$/.test(subject));
  if (!hasText || isDisabled(selector)) return;
  const target: Target = { base: "", states: [], when: true, specificity: specificityOf(selector) };
  const rest = compounds.filter((compound, i) => {
    const context = contextOf(compound, theme.output);
    const isLast = i === compounds.length - 1;
    Object.assign(target, context);
    return !context || isLast;
  });
  if (contextOf(subject, theme.output)) rest[rest.length - 1] = subject.startsWith("body") ? "body" : ":root";
  target.base = rest
    .join(" ")
    .replace(/:not\((:disabled|\[disabled\])\)|:enabled/g, "")
    .replace(STATE, (_, state: string) => {
      target.states.push(state.replace(/-.*/, ""));
      return "";
    });

  for (const head of within) {
    const mode = modeOfAtRule(head);
    if (/^media print|forced-colors|^starting-style/.test(head)) return;
    if (head.startsWith("variant ")) {
      const variants = readVariants(head.slice("variant ".length).split(":"), tailwind);
      if (!variants || variants.pseudo || variants.descendants) return;
      target.states.push(...variants.states);
      target.when = all(target.when, variants.when);
      target.specificity += variants.specificity;
      target.mode = variants.mode ?? target.mode;
    } else if (mode) target.mode = mode;
    else if (!/^layer|^media \(hover: ?hover\)$/.test(head))
      target.when = all(target.when, { subject: `@${head}` });
  }
  return target;
}

function declarationsOf({ name, value, start }: Property, { tailwind }: Design): Declaration[] {
  if (name !== "@apply") {
    return settingsOf(name, value).map((setting) => ({
      ...declare(setting, 0),
      source: { text: `${name}: ${value}`, start },
    }));
  }
  return splitClasses({ text: value, start }).flatMap((applied) =>
    classDeclarations(applied, tailwind, parseClass(applied.text, tailwind).settings ?? ANY_COLORS),
  );
}

/** A box for each selector that is given a text color and a background, or a text color by `@apply`. */
export function ruleBoxes(sheets: Sheet[], design: Design): Box[] {
  const boxes = new Map<string, Box>();
  for (const rule of sheets.flatMap(({ rules }) => rules)) {
    const origin = rule.within.some((head) => head.startsWith("layer")) ? ORIGIN.layer : ORIGIN.sheet;
    for (const selector of rule.selectors) {
      const target = targetOf(selector, rule, design);
      if (!target) continue;
      let box = boxes.get(target.base);
      if (!box) {
        const element = { ...createElement("", rule.start), texts: [{ when: true, isSlot: false }] };
        // A heading's size is set somewhere else.
        const declarations = /\bh[1-3]\b|title|heading/.test(target.base)
          ? [declare({ property: "size" }, ORIGIN.browser)]
          : [];
        box = { element, declarations, children: [], keys: new Set(), below: [] };
        boxes.set(target.base, box);
      }
      for (const property of rule.properties) {
        for (const declaration of declarationsOf(property, design)) {
          const [isImportant, , specificity, order = 0] = declaration.rank;
          if (declaration.mode && target.mode && declaration.mode !== target.mode) continue;
          box.declarations.push({
            ...declaration,
            when: all(target.when, declaration.when),
            states: [...target.states, ...declaration.states],
            mode: declaration.mode ?? target.mode,
            theme: target.theme,
            rank: [
              isImportant || Number(property.isImportant),
              origin,
              target.specificity + specificity,
              property.start,
              order,
            ],
            ruleStart: rule.start,
          });
        }
      }
    }
  }
  return [...boxes.values()].filter(({ declarations }) => {
    const colors = declarations.filter(({ property }) => property === "color");
    return (
      colors.some(({ source }) => source?.variants) ||
      (colors.length && declarations.some(({ property }) => property === "background"))
    );
  });
}
