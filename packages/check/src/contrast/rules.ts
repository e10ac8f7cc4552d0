// An element for each rule of the user's that sets both colors, so that it is judged even if nothing is seen to use it.
import { isTraversal, type Selector } from "css-what";
import type { Cascade } from "../css/cascade";
import { classOf, parseSelector } from "../css/selector";
import type { Sheet } from "../css/sheet";
import type { Site } from "../model/source";
import { type Element, element, text, type Value } from "../model/value";

const NO_TEXT =
  /^(img|hr|svg|path|progress|meter|video|canvas)\b|type=["']?(checkbox|radio|range|color)|icon\b/i;

interface Compound {
  tag: string;
  props: Record<string, string>;
}

/** The plainest elements that a selector matches, from the outermost. The mode's own marks are left to the page. */
function chainOf(tokens: Selector[], { dark }: Cascade): Compound[] {
  const chain: Compound[] = [{ tag: "", props: {} }];
  for (const token of tokens) {
    const last = chain[chain.length - 1];
    const name = classOf(token);
    if (isTraversal(token)) chain.push({ tag: "", props: {} });
    else if (token.type === "tag") last.tag = token.name;
    else if (name) {
      if (!dark.classes.has(name)) last.props.class = `${last.props.class ?? ""} ${name}`;
    } else if (token.type === "attribute" && !dark.attributes.has(token.name))
      last.props[token.name] = token.value || "true";
  }
  return chain.filter(({ tag, props }) => (tag ? !/^(html|body)$/.test(tag) : Object.keys(props).length));
}

export function ruleElements(
  sheets: Sheet[],
  cascade: Cascade,
  isMatched: (site: Site) => boolean,
): Element[] {
  const groups = new Map<
    string,
    { chain: Compound[]; sites: Site[]; properties: Set<string>; isUsed: boolean }
  >();
  for (const { selectors, site, declarations } of sheets.flatMap(({ rules }) => rules)) {
    const properties = ["color", "background-color"].filter((property) => declarations.get(property)?.site);
    for (const selector of site && properties.length ? selectors : []) {
      const complex = parseSelector(selector);
      const chain =
        complex && !complex.pseudo && !NO_TEXT.test(selector.replace(/.*[\s>]/, ""))
          ? chainOf(complex.tokens, cascade)
          : [];
      if (!chain.length || !site) continue;
      const key = JSON.stringify(chain);
      const group = groups.get(key) ?? { chain, sites: [], properties: new Set(), isUsed: false };
      groups.set(key, group);
      group.sites.push(site);
      group.isUsed ||= isMatched(site);
      for (const property of properties) group.properties.add(property);
    }
  }
  return [...groups.values()]
    .filter(({ properties, isUsed }) => properties.size > 1 && !isUsed)
    .map(({ chain, sites: [site] }) => {
      const words: Value = { kind: "words", owner: site, isSlot: true, value: true };
      return chain.reduceRight<Value>((children, { tag, props }) => {
        const attributes = Object.fromEntries(
          Object.entries(props).map(([name, value]) => [name, text(value)]),
        );
        return { ...element(text(tag || "div"), { ...attributes, children }), site };
      }, words) as Element;
    });
}
