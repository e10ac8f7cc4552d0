// What a Vue component says of itself, read from its syntax tree.

import type { Node } from "@babel/types";
import { childrenOf, isMember, spell } from "../../languages/nodes";
import { camelCase } from "../../languages/template/names";
import type { Program } from "../../model/program";

interface Declarations {
  props: Set<string>;
  inheritsAttributes: boolean;
  /** The names that it calls. */
  called: Set<string>;
}

/** The keys of an object, a list of names, or a type. A type that another file declares has none. */
function keysOf(node: Node | null | undefined, types: Map<string, Node>): string[] {
  const inner = (nodes: (Node | null)[]): string[] => nodes.flatMap((one) => keysOf(one, types));
  switch (node?.type) {
    case "StringLiteral":
      return [camelCase(node.value)];
    case "ObjectProperty":
    case "TSPropertySignature":
      return [camelCase(spell(node.key))];
    case "TSTypeReference":
    case "TSExpressionWithTypeArguments": {
      const name = spell(node.type === "TSTypeReference" ? node.typeName : node.expression);
      const others = new Map([...types].filter(([key]) => key !== name));
      return [...keysOf(types.get(name), others), ...inner(node.typeParameters?.params.slice(0, 1) ?? [])];
    }
    case "TSTypeAliasDeclaration":
      return keysOf(node.typeAnnotation, types);
    default:
      return node ? inner(childrenOf(node)) : [];
  }
}

function read({ shared, template }: Program): Declarations {
  const found: Declarations = { props: new Set(), inheritsAttributes: true, called: new Set() };
  const types = new Map<string, Node>();
  const schemas: Node[] = [];
  const visit = (node: Node): void => {
    if (node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration")
      types.set(node.id.name, node);
    // A prop that is read is declared, even if by a type in another file.
    else if (isMember(node) && spell(node.object) === "props") found.props.add(spell(node.property));
    else if (node.type === "ObjectProperty") {
      if (spell(node.key) === "props") schemas.push(node.value);
      if (spell(node.key) === "inheritAttrs" && node.value.type === "BooleanLiteral")
        found.inheritsAttributes = node.value.value;
    } else if (
      node.type === "VariableDeclarator" &&
      node.init?.type === "CallExpression" &&
      spell(node.init.callee) === "defineProps"
    )
      schemas.push(node.id);
    else if (node.type === "CallExpression") {
      const name = spell(node.callee);
      found.called.add(name);
      if (name === "defineProps") schemas.push(...node.arguments, ...(node.typeParameters?.params ?? []));
      if (name === "withDefaults") schemas.push(...node.arguments.slice(1));
    }
    childrenOf(node).forEach(visit);
  };
  [...shared, ...(template ? [...template.statements, template.result] : [])].forEach(visit);
  for (const schema of schemas) for (const key of keysOf(schema, types)) found.props.add(key);
  return found;
}

const known = new WeakMap<Program, Declarations>();

export function declarationsOf(program: Program): Declarations {
  if (!known.has(program)) known.set(program, read(program));
  return known.get(program) as Declarations;
}
