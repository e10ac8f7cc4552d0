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
