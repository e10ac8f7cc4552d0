import { fail } from "../error";

/** Names that already mean something else after `bg-`, `text-`, `border-`, `shadow-` and their like. */
const TAILWIND_WORDS =
  /^(\d*(xs|xl)|sm|md|lg|base|\d+|left|right|center|top|bottom|start|end|justify|(no)?wrap|balance|pretty|clip|ellipsis|none|auto|inherit|current|transparent|solid|dashed|dotted|double|wavy|hidden|inset|collapse|separate|cover|contain|fixed|local|scroll|(no-)?repeat|radial|noise)$/;

export function checkName(name: string, path: string): void {
  if (TAILWIND_WORDS.test(name)) {
    fail(
      "invalid-name",
      path,
      `"${name}" would break a Tailwind class that ends in -${name}. Choose another name.`,
    );
  }
}

interface Naming {
  names: Record<string, string>;
  prefix: string;
  separator: string;
}

/** A token's name after `rename`. */
export const emittedName = (token: string, { names }: Naming): string =>
  Object.hasOwn(names, token) ? names[token] : token;

/** The CSS variable that holds a token. */
export function variableName(token: string, output: Naming): string {
  const { prefix, separator } = output;
  const name = emittedName(token, output);
  return `--${prefix && prefix + separator}${separator === "-" ? name : name.replaceAll("-", separator)}`;
}
