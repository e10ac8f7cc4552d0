import fc from "fast-check";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { parseDocument } from "./document";

const describe = (document) => JSON.stringify(document, (key, value) => (key === "parentNode" ? 0 : value));
const expectSame = (source) =>
  expect(describe(parseDocument(source))).toBe(describe(parse(source, { sourceCodeLocationInfo: true })));

const TAGS = "p b a pre table tr td svg select template textarea script head body frameset".split(" ");
const PIECES = [
  ...TAGS.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag} class="`]),
  ...['"', '">', "'", "<", ">", "<!--", "-->", "&", "&amp;", "&#10;", "&copy", "bg-white text-black", "word"],
  ...[" ", "    ", "\t", "\n", "\r\n", "\r", "\f", "\0", "\u00a0", "é", "😀", "\ud83d"],
];
const soup = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 60, size: "max" })
  .map((list) => list.join(""));

test("gives parse5's own tree and places, for any mix of markup", () => {
  fc.assert(
    fc.property(soup, (source) => void expectSame(source)),
    { seed: 1, numRuns: 3000 },
  );
});

test("and for a page long enough that parse5 drops what it has read", () => {
  expectSame('<p class="bg-white  text-black">Some 😀 words &amp; more</p>\r\n    '.repeat(3000));
});
