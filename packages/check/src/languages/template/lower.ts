// Rewrites a template as the JSX that would render the same.
import type { Node } from "@babel/types";
import { INTRINSIC, slotProp } from "../../model/program";
import type { Span } from "../../model/source";
import { parseExpression, parseProgram } from "../jsx";
import {
  arrayNode,
  attributeNode,
  callNode,
  childrenOf,
  choiceNode,
  constNode,
  elementNode,
  functionNode,
  identifier,
  NULL_NODE,
  notNode,
  spell,
  stringNode,
  sumNode,
  TRUE_NODE,
  unknownNode,
} from "../nodes";
import { Blocks } from "./blocks";
import {
  attributeOf,
  type Branch,
  type Code,
  type Dialect,
  type Markup,
  type RawAttribute,
  type Snippet,
  type Tag,
  textOf,
} from "./markup";
import { camelCase, propName, typeOf } from "./names";

const BOUND = /^(?:v-bind|x-bind)?:([^.]+)/;
const SLOT = /^(?:#|v-slot:?)(.*)/;

/** Handlers and directives paint nothing, and may hold statements or syntax of their own. */
const IDLE =
  /^(@|#|on:|on[A-Za-z]+$|use:|transition:|client:|v-(?!(bind|show|html|text|model)\b)|x-(?!(bind|show|html|text)\b))/;

/** A server's template syntax in an HTML file. */
const SERVER_CODE = /\{[{%]|<[%?]|\$\{|@[a-z]+\(/;

const WRAPPER = /^(template|svelte:fragment|Fragment)$/;

const slice = ({ text, start }: Span, from: number, to?: number): Span => ({
  text: text.slice(from, to),
  start: start + from,
});

export class Template {
  readonly blocks: Blocks;
  /** The names that `bind:` and `v-model` assign to. */
  readonly bound: string[] = [];

  constructor(
    private readonly dialect: Dialect,
    private readonly comments: Span[],
  ) {
    this.blocks = new Blocks(dialect, comments);
  }

  private expression(code: Span): Node {
    // A lone name is most of a template's expressions, and needs no parser.
    if (/^(?!true|false|null)[a-z_$][\w$]*$/i.test(code.text)) return identifier(code.text, code.start);
    if (/^\s*(?:\/\*[\s\S]*?\*\/\s*|\/\/.*\s*)*$/.test(code.text)) {
      this.comments.push(code);
      return NULL_NODE;
    }
    try {
      return parseExpression(code, this.comments);
    } catch (error) {
      // Plain HTML has no expressions of its own, so these belong to a library whose syntax may be any.
      if (this.dialect === "html") return unknownNode(code.start);
      throw error;
    }
  }

  private function({ parameters, children }: Branch): Node {
    const { text = "", start = 1 } = parameters ?? {};
    const head = text.trim() && parseExpression({ text: `(${text})=>0`, start: start - 1 });
    const [statements, result] = this.body(children);
    return functionNode(head && "params" in head ? head.params : [], result, statements);
  }

  private value({ name, start, value }: RawAttribute): Node {
    const [first] = value;
    const bound = BOUND.exec(name)?.[1];
    if (!first) return bound ? identifier(camelCase(bound), start) : TRUE_NODE;
    if (bound || /^[vx]-/.test(name)) return this.expression(first);
    if (this.dialect === "html" && SERVER_CODE.test(first.text)) return unknownNode(start);
    const parts = value.map((part) => (part.isCode ? this.expression(part) : stringNode(part)));
    return parts.length > 1 ? parts.reduce(sumNode, stringNode({ text: "", start })) : parts[0];
  }

  private attributes(tag: Tag): Node[] {
    const attributes: Node[] = [];
    const classes: Node[] = [];
    for (const raw of tag.attributes) {
      if (IDLE.test(raw.name) && !/^only/.test(raw.name)) continue;
      const name = raw.name === "v-bind" ? "..." : (BOUND.exec(raw.name)?.[1] ?? raw.name);
      const value = this.value(raw);
      if (/^(bind:|v-model)/.test(name)) {
        this.bound.push(spell(value).split(".")[0] || name.slice("bind:".length));
        attributes.push(
          attributeNode(propName(name.split(/[:.]/)[1] ?? "modelValue", this.dialect), unknownNode()),
        );
      } else if (name === "class" || name === "class:list") classes.push(value);
      else if (name.startsWith("class:")) {
        const toggled = slice({ text: name, start: raw.start }, "class:".length);
        const test = raw.value.length ? value : identifier(toggled.text);
        classes.push(choiceNode(test, stringNode(toggled), NULL_NODE));
      } else if (/^[vx]-show$/.test(name)) attributes.push(attributeNode("inert", notNode(value)));
      // Where no framework renders it, an element that is hidden and has an id is there for a script to show.
      else if (
        name === "hidden" &&
        /html|astro/.test(this.dialect) &&
        attributeOf(tag, "id") &&
        !raw.value.length
      )
        attributes.push(attributeNode(name, unknownNode()));
      // Angular's bindings.
      else if (/^\[(ng)?(class|style)/i.test(name)) classes.push(unknownNode());
      else attributes.push(attributeNode(propName(name, this.dialect), value));
    }
    const key = this.dialect === "vue" ? INTRINSIC.class : "class";
    if (classes.length)
      attributes.push(attributeNode(key, classes.length > 1 ? arrayNode(classes) : classes[0]));
    const type = typeOf(tag.name, attributes, this.dialect);
    return type ? [...attributes, attributeNode(INTRINSIC.type, type)] : attributes;
  }

  /** The name of the slot that a component's child fills, and its content. */
  private slotOf(child: Markup): (Branch & { name: string }) | undefined {
    if (child.type === "snippet") return child;
    if (child.type !== "tag") return;
    const directive = child.name === "template" && child.attributes.find(({ name }) => SLOT.test(name));
    const name = directive ? SLOT.exec(directive.name)?.[1] || "default" : textOf(child, "slot");
    if (name)
      return {
        name: slotProp(name),
        parameters: directive ? directive.value[0] : undefined,
        children: [child],
      };
  }

  private element(tag: Tag, isInHead: boolean): Node {
    if (/^(style|script|astro:script)$/.test(tag.name)) {
      if (!isInHead || tag.name === "style") this.blocks.add(tag);
      return NULL_NODE;
    }
    this.blocks.addMetadata(tag);
    // In HTML a <template> is put in the page by a script, who knows where.
    if (WRAPPER.test(tag.name) && this.dialect !== "html") {
      const markup = attributeOf(tag, "set:html");
      return markup ? callNode(identifier(INTRINSIC.html), this.value(markup)) : this.content(tag.children);
    }
    const attributes = this.attributes(tag);
    const isComponent = this.dialect !== "html" && /^[A-Z]|[-.]|^(svelte:)?(component|self)$/.test(tag.name);
    const children = tag.children.filter((child) => {
      const slot = isComponent && this.slotOf(child);
      if (slot) attributes.push(attributeNode(slot.name, this.function(slot)));
      return !slot;
    });
    const directive = tag.attributes.find(({ name }) => SLOT.test(name));
    const lets = tag.attributes.filter(({ name }) => name.startsWith("let:"));
    const head = { text: tag.name, start: tag.start };
    if (directive || lets.length) {
      const parameters = directive?.value[0] ?? {
        text: `{${lets.map(({ name }) => name.slice(4))}}`,
        start: tag.start,
      };
      const name = slotProp((directive && SLOT.exec(directive.name)?.[1]) || "default");
      return elementNode(
        head,
        [...attributes, attributeNode(name, this.function({ parameters, children }))],
        [],
      );
    }
    const [statements, nodes] = this.nodes(children, tag.name === "svelte:head");
    return elementNode(
      head,
      attributes,
      statements.length ? [callNode(functionNode([], arrayNode(nodes), statements))] : nodes,
    );
  }

  /** An element, with Vue's `v-for` around it. */
  private repeated(tag: Tag, isInHead: boolean): Node {
    const loop = attributeOf(tag, "v-for");
    const [head, opening, names] =
      /^(\s*\(?)([\s\S]*?)\)?\s+(?:in|of)\s+/.exec(loop?.value[0]?.text ?? "") ?? [];
    if (!loop || !head) return this.element(tag, isInHead);
    const attributes = tag.attributes.filter(({ name }) => !/^v-(for|if|else)/.test(name));
    const parameters = slice(loop.value[0], opening.length, opening.length + names.length);
    return this.branch({
      list: slice(loop.value[0], head.length),
      parameters,
      children: [{ ...tag, attributes }],
    });
  }

  private branch(branch: Branch): Node {
    if (branch.list)
      return callNode(identifier(INTRINSIC.each), this.expression(branch.list), this.function(branch));
    return branch.parameters ? callNode(this.function(branch), unknownNode()) : this.content(branch.children);
  }

  private code(code: Code): Node {
    const expression = this.expression(code);
    const embed = (node: Node): void => {
      const index = node.type === "JSXElement" && /^\$(\d+)$/.exec(spell(node.openingElement.name))?.[1];
      if (!index) childrenOf(node).forEach(embed);
      else
        Object.assign(
          node,
          { openingElement: null },
          arrayNode([this.content(code.embedded?.[Number(index)] ?? [])]),
        );
    };
    if (code.embedded?.length) embed(expression);
    return code.isHtml ? callNode(identifier(INTRINSIC.html), expression) : expression;
  }

  private nodes(markup: Markup[], isInHead = false): [statements: Node[], nodes: Node[]] {
    const statements: Node[] = [];
    const nodes: Node[] = [];
    /** The last link of a `v-if` chain. */
    let chain: Node | undefined;
    for (const item of markup) {
      if (item.type === "comment") this.comments.push(item);
      else if (item.type === "code") nodes.push(this.code(item));
      else if (item.type === "snippet") statements.push(constNode(item.name, this.function(item as Snippet)));
      else if (item.type === "const") {
        const declaration = { text: `const ${item.text}`, start: item.start - "const ".length };
        statements.push(...childrenOf(parseProgram(declaration, "ts", this.comments)));
      } else if (item.type === "block") {
        const last = item.branches.length - 1;
        const add = (rest: Node, branch: Branch, i: number): Node => {
          const test = branch.test ? this.expression(branch.test) : i < last ? unknownNode() : TRUE_NODE;
          return choiceNode(test, this.branch(branch), rest);
        };
        nodes.push(item.branches.reduceRight(add, NULL_NODE));
      } else if (item.type === "tag") {
        const branch = item.attributes.find(({ name }) => /^v-(if|else-if|else)$/.test(name));
        const element = this.repeated(item, isInHead);
        const link = branch?.value[0]
          ? choiceNode(this.expression(branch.value[0]), element, NULL_NODE)
          : element;
        if (chain && branch?.name.startsWith("v-else")) Object.assign(chain, { alternate: link });
        else if (link !== NULL_NODE) nodes.push(link);
        chain = branch?.value[0] && link;
      } else if (item.text.trim()) nodes.push({ type: "JSXText", value: item.text, start: item.start });
    }
    return [statements, nodes];
  }

  /** Some markup's declarations, and what it renders. */
  body(markup: Markup[]): [statements: Node[], result: Node] {
    const [statements, nodes] = this.nodes(markup);
    return [statements, nodes.length === 1 ? nodes[0] : arrayNode(nodes)];
  }

  private content(markup: Markup[]): Node {
    const [statements, result] = this.body(markup);
    return statements.length ? callNode(functionNode([], result, statements)) : result;
  }
}
