import type { AST } from "svelte/compiler";
import { loadCompiler } from "../installed";
import { type Block, createTag, type Markup, type Part, type RawAttribute } from "./markup";
import { type Span, syntaxError } from "./tree";

type Child = AST.Fragment["nodes"][number];
type Attribute = AST.RegularElement["attributes"][number];

/** A snippet is rendered somewhere else, so it inherits nothing from where it is written. */
export const SNIPPET = "svelte:snippet";

/** What `{@render}` and `{@html}` put in the page is, like a slot's content, written somewhere else. */
export const slotAt = (start: number): Markup => createTag("slot", start);

function convert({ fragment, instance, module, css }: AST.Root, source: string): Markup[] {
  // Svelte's types leave out the offsets that its expressions have.
  const spanOf = (node: object): Span => {
    const { start, end } = node as { start: number; end: number };
    return { text: source.slice(start, end), start };
  };
  const codeOf = (node: object): Part => ({ ...spanOf(node), isCode: true });

  function attributeOf(node: Attribute): RawAttribute[] {
    const { start } = node;
    if (node.type === "SpreadAttribute") return [{ name: "...", start, value: [] }];
    if (node.type === "ClassDirective")
      return [{ name: `class:${node.name}`, start, value: [codeOf(node.expression)] }];
    if (node.type !== "Attribute" && node.type !== "StyleDirective") return [];
    const parts = node.value === true ? [] : [node.value].flat();
    const value = parts.map((part) => (part.type === "Text" ? spanOf(part) : codeOf(part.expression)));
    return [{ name: node.type === "Attribute" ? node.name : `style:${node.name}`, start, value }];
  }

  const childrenOf = (parent: AST.Fragment | null | undefined): Markup[] =>
    parent?.nodes.flatMap(nodeOf) ?? [];
  const blockOf = (...parts: (AST.Fragment | null | undefined)[]): Block => ({
    type: "block",
    branches: parts.map((part) => ({ children: childrenOf(part) })),
  });

  function nodeOf(node: Child): Markup | Markup[] {
    const { start } = node;
    switch (node.type) {
      case "Text":
        return { type: "text", text: node.data, start };
      case "Comment":
        return { type: "comment", text: node.data, start: start + 4 };
      case "ExpressionTag":
        return { type: "code", ...spanOf(node.expression) };
      case "HtmlTag":
      case "RenderTag":
        return slotAt(start);
      case "IfBlock": {
        const block = blockOf(node.consequent, node.alternate);
        block.branches[0].test = spanOf(node.test);
        return block;
      }
      case "EachBlock":
        return blockOf(node.body, node.fallback);
      case "AwaitBlock":
        return blockOf(node.pending, node.then, node.catch);
      case "KeyBlock":
        return blockOf(node.fragment);
      case "SnippetBlock":
        return createTag(SNIPPET, start, childrenOf(node.body));
      default:
        return "attributes" in node
          ? createTag(node.name, start, childrenOf(node.fragment), node.attributes.flatMap(attributeOf))
          : [];
    }
  }

  const blocks = [module, instance, css].flatMap((block) => {
    if (!block) return [];
    const content: Markup = { type: "text", ...spanOf(block.content) };
    return createTag(
      block === css ? "style" : "script",
      block.start,
      [content],
      block.attributes.flatMap(attributeOf),
    );
  });
  return [...blocks, ...childrenOf(fragment)];
}

/** Parses with the project's own Svelte, if it has version 5 or later. */
export function parseSvelte(source: string, folder: string): Markup[] | undefined {
  const compiler = loadCompiler<typeof import("svelte/compiler")>("svelte/compiler", folder, []);
  // Svelte parses <style> as CSS, and so fails on a language that a preprocessor would have compiled.
  if (!compiler || Number.parseInt(compiler.VERSION, 10) < 5 || /<style[^>]*\slang=/.test(source)) return;
  try {
    return convert(compiler.parse(source, { modern: true }), source);
  } catch (error) {
    const { message, position } = error as { message: string; position?: number[] };
    throw syntaxError(message, position?.[0] ?? 0);
  }
}
