// Judges CSS that a user wrote, by the tokens of CSS Syntax 3. `hueproof/lite` and `hueproof/dom` carry this file.

/**
 * The tokens inside which a quote or a bracket means something else, in this order: a string; a URL without
 * quotes; the start of a bad one, which ends at its first `)` whatever seems to be open; a unicode range, after
 * which some browsers start a name; and a name, so that `my-url(` is a function. Its escapes cannot spell `url`.
 */
const TOKEN =
  /(["'])(?:\\.|(?!\1)[^\\])*\1|url\([ \t]*(?:([^ \t"'()\\]+)[ \t]*)?\)|(url\((?![ \t]*["']))|u\+[\da-f?-]*|(?:[\w#@-]|\\[^\w\s])+/gi;

/** Whether CSS text closes all that it opens, and holds nothing that could end a declaration, rule or `<style>`. */
export function isContained(css: string): boolean {
  if (css.length > 1e6 || /[<\n\r\f]|^\s*(@(?!property )|$)/.test(css)) return false;
  const rest = css
    // This word is judged as what it will become.
    .replaceAll(":named-theme", ":where('')")
    // Build tools count the brackets in a URL, so those must close within it.
    .replace(TOKEN, (_, _quote, url = " ", bad) => (bad ? "!" : `(${url.replace(/[;!]/g, "")})`));
  const open: string[] = [];
  for (const mark of rest) {
    if ("([".includes(mark)) open.push(mark);
    else if (")]".includes(mark) && !"()[]".includes(open.pop() + mark)) return false;
  }
  return !open.length && !/["';{}\\!]|\/\*/.test(rest);
}

export const withoutPriority = (value: unknown): string => String(value).replace(/ !important$/, "");

/** A property as CSS spells it, also from the `backgroundColor` of a script. */
export const propertyName = (name: string): string =>
  name.includes("-") ? name : name.replace(/^(?=Webkit|Moz)|(?<=[a-z])(?=[A-Z])/g, "-").toLowerCase();
