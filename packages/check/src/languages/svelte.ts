import { loadCompiler } from "@hueproof/project";
import type { AST } from "svelte/compiler";
import { type Span, syntaxError } from "../model/source";
import { type Block, createTag, type Markup, type Part, type RawAttribute } from "./template/markup";

type Child = AST.Fragment["nodes"][number];
type Attribute = AST.RegularElement["attributes"][number];

function convert({ fragment, instance, module, css }: AST.Root, source: string): Markup[] {
  // Svelte's types leave out the offsets that its expressions have.
  const spanOf = (node: object): Span => {
    const { start, end } = node as { start: number; end: number };
    return { text: source.slice(start, end), start };
  };
  const codeOf = (node: object): Part => ({ ...spanOf(node), isCode: true });

  function attributeOf(node: Attribute): RawAttribute[] {
    const { start } = node;
    if (node.type === "SpreadAttribute") return [{ name: "...", start, value: [codeOf(node.expression)] }];
    if (node.type === "BindDirective" || node.type === "LetDirective")
      return [
        {
          name: `${node.type === "LetDirective" ? "let" : "bind"}:${node.name}`,
          start,
          value: node.expression?.type === "Identifier" ? [codeOf(node.expression)] : [],
        },
      ];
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
      case "HtmlTag":
      case "RenderTag":
        return { type: "code", ...spanOf(node.expression), isHtml: node.type === "HtmlTag" };
      case "ConstTag": {
        const from = source.indexOf("const", start) + "const ".length;
        return { type: "const", text: source.slice(from, node.end - 1), start: from };
      }
      case "IfBlock": {
        const block = blockOf(node.consequent, node.alternate);
        block.branches[0].test = spanOf(node.test);
        return block;
      }
      case "EachBlock": {
        const block = node.fallback ? blockOf(node.body, node.fallback) : blockOf(node.body);
        const item = node.context ? spanOf(node.context) : { text: "_", start };
        block.branches[0].list = spanOf(node.expression);
        block.branches[0].parameters = { ...item, text: `${item.text}, ${node.index ?? ""}` };
        return block;
      }
      case "AwaitBlock": {
        const block = blockOf(node.pending, node.then, node.catch);
        for (const [i, pattern] of [node.value, node.error].entries())
          if (pattern) block.branches[i + 1].parameters = spanOf(pattern);
        return block;
      }
      case "KeyBlock":
        return blockOf(node.fragment);
      case "SnippetBlock":
        return {
          type: "snippet",
          name: node.expression.name,
          parameters: {
            text: node.parameters.map((one) => spanOf(one).text).join(),
            start: node.parameters[0] ? spanOf(node.parameters[0]).start : start,
          },
          children: childrenOf(node.body),
        };
      default: {
        if (!("attributes" in node)) return [];
        const attributes = node.attributes.flatMap(attributeOf);
        const chosen =
          node.type === "SvelteElement" ? node.tag : node.type === "SvelteComponent" && node.expression;
        // The compiler gives this="p" as a literal that has no quotes around it in the source.
        if (chosen)
          attributes.push({
            name: "this",
            start,
            value: [chosen.type === "Literal" ? { text: `${chosen.value}`, start } : codeOf(chosen)],
          });
        return createTag(node.name, start, childrenOf(node.fragment), attributes);
      }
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
