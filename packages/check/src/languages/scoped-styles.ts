// How the selectors of a component's style block are confined to it.

/** The pseudo-class that an element of one file matches. With `or-root`, so does the root of a component that it uses. */
export const SCOPED = "-scoped";

const UNSCOPING = /::?(global|deep|v-deep|slotted)(?=\(|\s|$)/;

/** A selector as plain CSS, with the scope on the last compound that stays inside the component. */
export function scoped(selector: string, fileId: number, dialect: string): string {
  const scope = `:${SCOPED}(${fileId}${dialect === "vue" ? " or-root" : ""})`;
  const plain = (text: string): string =>
    text.replace(new RegExp(`${UNSCOPING.source}(\\()?`, "g"), (_mark, _name, bracket) =>
      bracket ? ":is(" : " ",
    );
  const mark = UNSCOPING.exec(selector);
  if (!mark)
    return dialect !== "vue" && /^(:root|html|body)\b[^\s>]*$/.test(selector) ? selector : selector + scope;
  const [head, rest] = [selector.slice(0, mark.index), selector.slice(mark.index)];
  const isDeep = mark[1].endsWith("deep");
  // In `:global(.dark) p`, the subject is the component's own again.
  if (!isDeep && /^:global\(.*\)\s*[\s>+~]\s*(?!:global)[^\s()]+$/.test(rest)) return plain(selector) + scope;
  const [, compound, combinator] = /^(.*?)([\s>+~]*)$/s.exec(head) as RegExpExecArray;
  if (!compound && !isDeep) return plain(selector);
  return `${compound}${scope}${combinator || (isDeep ? " " : "")}${plain(rest)}`;
}
