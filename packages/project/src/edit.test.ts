import { expect, test } from "vitest";
import { decodeText, editText } from ".";

const SOURCE = '// café € “x”\n<p class="é text-red-300">\n  <b class="text-red-300">ü</b>\n</p>\n';
const crlf = (text) => text.replaceAll("\n", "\r\n");
const CODE_PAGE = { "€": "\x80", "“": "\x93", "”": "\x94" };

const SAVES = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark and CRLF": (text) => Buffer.from(`\ufeff${crlf(text)}`),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) =>
    Buffer.from(
      crlf(text.replace(" €", "€")).replace(/[€“”]/g, (sign) => CODE_PAGE[sign]),
      "latin1",
    ),
};

test.each(Object.entries(SAVES))("an edit changes only its own bytes: %s", (_name, save) => {
  const original = save(SOURCE);
  const text = decodeText(original);
  const edits = [
    { start: text.lastIndexOf("text-red-300"), expected: "text-red-300", text: "a\nb" },
    { start: text.indexOf("text-red-300"), expected: "text-red-300", text: "text-red-800" },
  ];
  const wanted = SOURCE.replace("text-red-300", "text-red-800").replace("text-red-300", "a\nb");
  expect(editText(original, edits, "a.html")).toEqual(save(wanted));
  expect(original).toEqual(save(SOURCE));
});

test.each([
  ["is elsewhere", [1]],
  ["is past the end", [40]],
  ["is before the start", [-1]],
  ["is changed twice", [0, 0]],
])("an edit is refused if its text %s", (_name, starts) => {
  const edits = starts.map((start) => ({ start, expected: "old", text: "new" }));
  expect(() => editText(Buffer.from("old old"), edits, "a.html")).toThrow(/a.html does not have "old"/);
});
