// When a selector matches a box. Selector engines answer yes or no, but a page that has not run has classes,
// attributes and elements that are there only sometimes, so the answer here is a condition.
import { type AttributeSelector, isTraversal, type PseudoSelector, type Selector, stringify } from "css-what";
import { isStaticMarkup } from "../languages/extensions";
import { SCOPED } from "../languages/scoped-styles";
import type { Box } from "../model/box";
import { all, any, type Condition, not, type Test, testsOf } from "../model/condition";
import { HAS_BOXES, HAS_DEPTH } from "../model/limits";
import { equalsText, truthy } from "../model/logic";
import { is, literalOf, optionsOf, when } from "../model/value";
import { splitClass } from "./class-name";
import { FOCUS, POINTER, PRESS } from "./media";
import { classOf, listOf } from "./selector";

/** The attributes that headless libraries set as a control's state changes. */
const STATE =
  /^(data-(state|active|selected|highlighted|checked|unchecked|open|closed|pressed|placeholder|focus\w*|hover\w*|invalid|current|today|side|orientation|headlessui-state|status)|aria-(selected|checked|expanded|pressed|current))$/;

/** Disabled text is exempt, so every control is taken to be enabled. */
const DISABLED = /^((data|aria)-)?disabled$/;

/** A `:has()` that hangs on more tests than this is taken as one. */
const FEW_TESTS = 2;

const VISITED: Test = { subject: "@visited", isFree: true, label: "visited" };

const COMPARE: Record<string, (actual: string, wanted: string) => boolean> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  element: (actual, wanted) => actual.split(/\s+/).includes(wanted),
  start: (actual, wanted) => actual.startsWith(wanted),
  end: (actual, wanted) => actual.endsWith(wanted),
  any: (actual, wanted) => actual.includes(wanted),
  hyphen: (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
};

const state = (box: Box, name: string, value?: string): Test => ({
  subject: `#${box.id} ${name}`,
  value,
  label: value && value !== "true" ? `${name}=${value}` : name,
});

const hasPlaceholder = (box: Box, depth: number): boolean =>
  box.attribute("placeholder") !== undefined ||
  !!box.props.rest?.isProps ||
  (depth > 0 && box.content.boxes.some((child) => hasPlaceholder(child, depth - 1)));

/** Whether a script or a library may set an attribute that the source does not. */
function mayGain(box: Box, name: string): boolean {
  if (name === "open") return box.tag === "details" || box.tag === "dialog";
  if (!/^(data|aria)-/.test(name) || DISABLED.test(name)) return false;
  if (name === "data-placeholder" && box.isHeadless) return hasPlaceholder(box, 2);
  if ((box.isHeadless || box.foreign) && STATE.test(name)) return true;
  const isScripted = box.isHeadless
    ? name.startsWith("aria-")
    : box.props.rest?.isProps || isStaticMarkup(box.site?.file.path ?? "");
  // A class that names the attribute is the author's word that it is sometimes there.
  const bracketed = `${name.slice(0, 5)}[${name.slice(5)}`;
  return (
    !!isScripted &&
    box.classes.some(
      ({ text }) =>
        text.includes(name.slice(5)) &&
        splitClass(text)[0].some((one) => one === name || one.startsWith(bracketed)),
    )
  );
}

function attribute(token: AttributeSelector, box: Box): Condition {
  const { name, action, value } = token;
  const exact = COMPARE[action] ?? COMPARE.equals;
  const compare: typeof exact =
    token.ignoreCase === true ? (a, b) => exact(a.toLowerCase(), b.toLowerCase()) : exact;
  if (name === "class") {
    const names = classOf(token)
      ? box.named(value)
      : box.classes.filter(({ text }) => compare(text, value.trim()));
    return !!names && (names.length === 1 ? names[0].when : any(...names.map((one) => one.when)));
  }
  const given = box.attribute(name);
  if (given !== undefined && DISABLED.test(name)) return false;
  const wanted = action === "exists" ? undefined : value;
  if (given === undefined || name === "open") return mayGain(box, name) ? state(box, name, wanted) : !!given;
  // The reader picks the page's theme, whatever state the app is in.
  const picked =
    box.tag === "html" && action === "equals" && optionsOf(given).find(([, one]) => is(one, "unknown"));
  if (picked) return equalsText(picked[1], value, true);
  return when(given, (one) => {
    if (one === undefined || one === null || (one === false && !/^(data|aria)-/.test(name))) return false;
    const literal = literalOf(one);
    if (literal !== undefined) return compare(literal, value);
    if (action === "exists") return truthy(one);
    // Data seldom happens to give the id that a rule is for.
    if (name === "id") return { ...state(box, name, wanted), isGuess: true };
    return action === "equals" && is(one, "unknown") ? equalsText(one, value) : state(box, name, wanted);
  });
}

const siblingsOf = (box: Box): Box[] => box.parent?.content.boxes ?? [];

/** `:first-child`, `:nth-child(odd)` and their kin. */
function position({ name, data }: PseudoSelector, box: Box): Condition {
  const siblings = siblingsOf(box).filter(({ tag }) => !name.endsWith("type") || tag === box.tag);
  const order = name.includes("last") ? siblings.toReversed() : siblings;
  const before = name.startsWith("only") ? order : order.slice(0, order.indexOf(box) + 1);
  const formula =
    typeof data === "string" ? data.replace(/\s/g, "").replace("odd", "2n+1").replace("even", "2n") : "1";
  const [, step, offset] = /^(?:([+-]?\d*)n)?([+-]?\d+)?$/.exec(formula) ?? [];
  if (
    (step ?? offset) === undefined ||
    before.some((one) => one.isRepeated || (one !== box && one.when !== true))
  ) {
    if (formula === "1" && before.some((one) => one !== box && one.when === true && !one.isRepeated))
      return false;
    const test = { subject: `#${box.id} ${name}(${formula === "2n" ? "2n+1" : formula})`, isFree: true };
    return formula === "2n" ? not(test) : test;
  }
  const stride = step === undefined ? 0 : Number(/\d/.test(step) ? step : `${step}1`);
  const distance = before.length - Number(offset ?? 0);
  return stride ? distance % stride === 0 && distance / stride >= 0 : distance === 0;
}

/** When a box holds an element that matches. `deeper` says it for what lies below a box that is not looked into. */
function search(
  tokens: Selector[],
  box: Box,
  deeper: (child: Box, depth: number) => Condition | undefined,
): Condition {
  const own = isTraversal(tokens[0]) ? tokens.slice(1) : tokens;
  const isChild = tokens[0].type === "child" && !own.some(isTraversal);
  const inside = ({ content }: Box, depth: number): Condition => {
    const options: Condition[] = [];
    for (const child of content.boxes) {
      const itself = matches(own, child, box);
      const below = itself !== true && !isChild && (deeper(child, depth) ?? inside(child, depth + 1));
      const found = all(child.when ?? true, any(itself, below));
      if (found === true) return true;
      if (found !== false) options.push(found);
    }
    return any(...options);
  };
  return inside(box, 1);
}

/** Each box's answers, by selector. Many classes ask the same of one ancestor. */
const searched = new WeakMap<Box, Map<string, Condition>>();

const spellings = new WeakMap<Selector[], string>();

function has(tokens: Selector[], box: Box): Condition {
  if (!spellings.has(tokens)) spellings.set(tokens, `:has(${stringify([tokens])})`);
  const selector = spellings.get(tokens) as string;
  if (selector.includes("disabled") || box.tag === "html") return false;
  const test = state(box, selector);
  if (tokens[0].type === "adjacent" || tokens[0].type === "sibling") return test;
  const known = searched.get(box) ?? new Map<string, Condition>();
  searched.set(box, known);
  if (known.has(selector)) return known.get(selector) as Condition;
  let left = HAS_BOXES;
  let found = search(tokens, box, () => (--left < 0 ? false : undefined));
  if (left < 0 && found !== true) {
    const unseen = { ...state(box, `${selector} further in`), label: selector, isGuess: true };
    found = search(tokens, box, (child, depth) =>
      depth < HAS_DEPTH ? undefined : child.content.boxes.length > 0 && unseen,
    );
  }
  // To try each way of getting there would multiply the situations of all that is inside.
  const tests = testsOf(found);
  if (tests.length > FEW_TESTS)
    found = { ...test, label: undefined, means: found, isGuess: tests.some(({ isGuess }) => isGuess) };
  known.set(selector, found);
  return found;
}

const CONTROL_STATE =
  /^(checked|indeterminate|invalid|user-invalid|user-valid|placeholder-shown|autofill|out-of-range)$/;

function isAround(box: Box, subject: Box): boolean {
  let inner: Box | undefined = subject;
  while (inner && inner !== box) inner = inner.parent;
  return !!inner;
}

function pseudoClass(token: PseudoSelector, box: Box, subject: Box): Condition {
  const { name } = token;
  const options = (): Condition => any(...listOf(token).map((inner) => matches(inner, box, subject)));
  switch (name) {
    case "is":
    case "where":
    case "matches":
      return options();
    case "not":
      return not(options());
    case "has":
      return any(...listOf(token).map((inner) => has(inner, box)));
    case "root":
      return box.tag === "html";
    case "enabled":
    case "defined":
    case "read-write":
      return true;
    case SCOPED: {
      const [id, orRoot] = `${token.data}`.split(" ");
      return [box.site, ...((orRoot && box.callers) || [])].some((site) => `${site?.file.id}` === id);
    }
    case "any-link":
      return box.tag === "a";
    case "link":
      return box.tag === "a" && not(VISITED);
    case "visited":
      return box.tag === "a" && VISITED;
    case "dir":
      return token.data === "ltr";
    case "open":
    case "popover-open":
      return (
        (/^(details|dialog)$/.test(box.tag) || box.attribute("popover") !== undefined) && state(box, "open")
      );
    case "hover":
    case "active":
    case "focus":
    case "focus-visible":
    case "focus-within":
      // A component's own classes for a state would change what its caller's do.
      if (box.foreign) return false;
      if (!isAround(box, subject)) return state(box, name.replace(/-.*/, ""));
      // The pointer is on the text, so it is over all that holds the text too.
      return name === "hover" ? POINTER : name === "active" ? all(POINTER, PRESS) : all(FOCUS, not(POINTER));
    default:
      if (/-(child|of-type)$/.test(name)) return position(token, box);
      return CONTROL_STATE.test(name) && /^(input|select|textarea)$/.test(box.tag) && state(box, name);
  }
}

function matchesFrom(tokens: Selector[], end: number, box: Box, subject: Box): Condition {
  let start = end;
  while (start > 0 && !isTraversal(tokens[start - 1])) start--;
  let own: Condition = true;
  for (let i = start; i < end && own !== false; i++) {
    const token = tokens[i];
    if (token.type === "tag") own = token.name === box.tag && own;
    else if (token.type === "attribute") own = all(own, attribute(token, box));
  }
  // These may search the tree, so they come last.
  for (let i = start; i < end && own !== false; i++) {
    const token = tokens[i];
    if (token.type === "pseudo") own = all(own, pseudoClass(token, box, subject));
  }
  if (start === 0 || own === false) return own;

  const { type } = tokens[start - 1];
  const options: Condition[] = [];
  if (type === "child" || type === "descendant") {
    for (
      let outer = box.parent;
      outer && options.at(-1) !== true;
      outer = type === "child" ? undefined : outer.parent
    ) {
      const found = matchesFrom(tokens, start - 1, outer, subject);
      if (found !== false) options.push(found);
    }
  } else {
    const siblings = siblingsOf(box);
    for (let i = siblings.indexOf(box) - Number(!box.isRepeated); i >= 0 && options.at(-1) !== true; i--) {
      const sibling = siblings[i];
      const isThere = sibling === box ? state(box, "follows") : (sibling.when ?? true);
      const found = all(isThere, matchesFrom(tokens, start - 1, sibling, subject));
      if (found !== false) options.push(found);
      if (type === "adjacent" && isThere === true) break;
    }
  }
  return all(own, any(...options));
}

export const matches = (tokens: Selector[], box: Box, subject = box): Condition =>
  matchesFrom(tokens, tokens.length, box, subject);
