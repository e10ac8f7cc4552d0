// Parsed selectors, and what can be told of one without an element.

import { isTraversal, parse, type Selector } from "css-what";

export interface Complex {
  tokens: Selector[];
  specificity: number;
  /** The tag that its subject must have. */
  tag?: string;
  /** `before`, `placeholder` and the like. */
  pseudo?: string;
}

export const listOf = (token: Selector): Selector[][] =>
  token.type === "pseudo" && Array.isArray(token.data) ? token.data : [];

export const classOf = (token: Selector): string | undefined =>
  token.type === "attribute" && token.name === "class" && token.action === "element"
    ? token.value
    : undefined;

const [ID, CLASS, TAG] = [1e6, 1e3, 1];

function specificityOf(tokens: Selector[]): number {
  let total = 0;
  for (const token of tokens) {
    if (token.type === "tag" || token.type === "pseudo-element") total += TAG;
    else if (token.type === "attribute")
      total += token.name === "id" && token.ignoreCase === "quirks" ? ID : CLASS;
    else if (token.type === "pseudo" && token.name !== "where")
      total += listOf(token).length ? Math.max(...listOf(token).map(specificityOf)) : CLASS;
  }
  return total;
}

function tagOf(tokens: Selector[]): string | undefined {
  for (const token of subjectOf(tokens)) {
    if (token.type === "tag") return token.name;
    if (token.type === "pseudo" && token.name === "root") return "html";
    const [only, other] = token.type === "pseudo" && /^(is|where)$/.test(token.name) ? listOf(token) : [];
    if (only && !other && tagOf(only)) return tagOf(only);
  }
}

const known = new Map<string, Complex | undefined>();

function read(text: string): Complex | undefined {
  try {
    const [tokens] = parse(text);
    const pseudo = tokens.find((token) => token.type === "pseudo-element")?.name;
    return {
      tokens: tokens.filter(({ type }) => type !== "pseudo-element"),
      specificity: specificityOf(tokens),
      tag: tagOf(tokens),
      pseudo,
    };
  } catch {
    // A browser drops the rule too.
  }
}

export function parseSelector(text: string): Complex | undefined {
  if (!known.has(text)) known.set(text, read(text));
  return known.get(text);
}

const subjectOf = (tokens: Selector[]): Selector[] => tokens.slice(tokens.findLastIndex(isTraversal) + 1);

/** Some classes, of which an element needs one to match. `find` looks in one selector. */
function needed(tokens: Selector[], find: (inner: Selector[]) => string[] | undefined): string[] | undefined {
  for (const token of tokens) {
    const options = token.type === "pseudo" && /^(is|where)$/.test(token.name) ? listOf(token).map(find) : [];
    if (options.length && options.every(Boolean)) return options.flat() as string[];
  }
}

export function ownClasses(tokens: Selector[]): string[] | undefined {
  const subject = subjectOf(tokens);
  const name = subject.map(classOf).find(Boolean);
  return name ? [name] : needed(subject, ownClasses);
}

/** Some classes, of which an ancestor needs one for the element to match. */
export function outerClasses(tokens: Selector[]): string[] | undefined {
  const at = tokens.findLastIndex(isTraversal);
  if (at > 0) {
    const left = tokens.slice(0, at);
    const isAncestor = tokens[at].type === "descendant" || tokens[at].type === "child";
    // A sibling's ancestors are the element's too.
    const names = (isAncestor ? ownClasses(left) : undefined) ?? outerClasses(left);
    if (names) return names;
  }
  return needed(subjectOf(tokens), outerClasses);
}

/** Adds what a selector asks of elements other than its subject: `.group`, `nav`, `[data-state` and `[data-state=open`. */
export function addContext(tokens: Selector[], context: Set<string>, isOuter = false): void {
  const last = tokens.findLastIndex(isTraversal);
  for (const [i, token] of tokens.entries()) {
    // What :has() finds is in the element, and not around it.
    if (token.type === "pseudo" && token.name === "has") continue;
    for (const inner of listOf(token)) addContext(inner, context, isOuter || i < last);
    if (!isOuter && i > last) continue;
    if (token.type === "tag") context.add(token.name);
    else if (classOf(token)) context.add(`.${classOf(token)}`);
    else if (token.type === "attribute")
      context.add(`[${token.name}`).add(`[${token.name}=${token.action === "equals" ? token.value : "*"}`);
  }
}
