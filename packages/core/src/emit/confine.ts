import type { Node } from "./sheet";

/** A string, an escape, a bracket, a comma, or the start of a pseudo-element. */
const MARK = /(["'])(?:\\.|(?!\1).)*\1|\\.|[()[\]]|\s*,|::|:(?:before|after)\b/g;

/** A rule that reaches only the elements of `scope` and those inside them, with its specificity unchanged. */
export function confine([head, body]: Node, scope: string): Node {
  if (head[0] === "@") return [head, body];
  const condition = `:where(${scope}, :is(${scope}) *)`;
  let depth = 0;
  let isConfined = false;
  // What a rule sets on the page's root, it sets on the top of the scope.
  const selectors = `${head},`.replace(/:root(?=\)?\s*,)/g, () => `:is(${scope})`);
  const confined = selectors.replace(MARK, (mark) => {
    if ("([".includes(mark)) depth++;
    else if (")]".includes(mark)) depth--;
    else if (!depth && /^[\s,:]/.test(mark)) {
      const added = isConfined ? "" : condition;
      isConfined = mark[0] === ":";
      return added + mark;
    }
    return mark;
  });
  return [confined.slice(0, -1), body];
}
