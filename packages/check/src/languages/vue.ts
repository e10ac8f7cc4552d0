import { loadCompiler } from "@hueproof/project";
import type { SFCBlock, SFCTemplateBlock } from "vue/compiler-sfc";
import { type Span, syntaxError } from "../model/source";
import { createTag, type Markup, type RawAttribute } from "./template/markup";

type Child = NonNullable<SFCTemplateBlock["ast"]>["children"][number];
type Located = Pick<SFCBlock, "loc">;

// Vue's NodeTypes, which it exports from another package.
const [ELEMENT, TEXT, COMMENT, INTERPOLATION, ATTRIBUTE] = [1, 2, 3, 5, 6] as const;

const spanOf = ({ loc }: Located): Span => ({ text: loc.source, start: loc.start.offset });

function convert(node: Child): Markup[] {
  const { start } = spanOf(node);
  if (node.type === TEXT) return [{ type: "text", text: node.content, start }];
  if (node.type === COMMENT) return [{ type: "comment", text: node.content, start: start + 4 }];
  if (node.type === INTERPOLATION) return [{ type: "code", ...spanOf(node.content) }];
  if (node.type !== ELEMENT) return [];
  const attributes = node.props.map((prop): RawAttribute => {
    const written = spanOf(prop);
    const name = written.text.split(/[\s=]/)[0];
    if (prop.type !== ATTRIBUTE) {
      const value =
        prop.exp && "content" in prop.exp ? [{ ...spanOf(prop.exp), text: prop.exp.content }] : [];
      return { name, start: written.start, value };
    }
    if (!prop.value?.content) return { name, start: written.start, value: [] };
    const quoted = spanOf(prop.value);
    const value = { text: prop.value.content, start: quoted.start + Number(/^["']/.test(quoted.text)) };
    return { name, start: written.start, value: [value] };
  });
  return [createTag(node.tag, start, node.children.flatMap(convert), attributes)];
}

function blockTag(block: SFCBlock): Markup {
  const { start } = spanOf(block);
  const attributes = Object.entries(block.attrs).map(([name, text]) => ({
    name,
    start,
    value: text === true ? [] : [{ text, start }],
  }));
  return createTag(block.type, start, [{ type: "text", text: block.content, start }], attributes);
}

/** Parses with the project's own Vue, if it has one. */
export function parseVue(source: string, folder: string): Markup[] | undefined {
  const compiler = loadCompiler<typeof import("vue/compiler-sfc")>("vue/compiler-sfc", folder, [
    "nuxt",
    "vitepress",
  ]);
  if (!compiler?.version?.startsWith("3")) return;
  const { descriptor, errors } = compiler.parse(source, {
    sourceMap: false,
    templateParseOptions: { comments: true },
  });
  const { template, script, scriptSetup, styles } = descriptor;
  for (const error of errors)
    if ("loc" in error && error.loc) throw syntaxError(error.message, error.loc.start.offset);
  if (template?.lang && template.lang !== "html")
    throw syntaxError(`A ${template.lang} template cannot be read.`, template.loc.start.offset);
  return [
    ...[script, scriptSetup, ...styles].flatMap((block) => (block ? blockTag(block) : [])),
    ...(template?.ast?.children ?? []).flatMap(convert),
  ];
}
