// What the script does in a browser is in e2e/runtime/options.spec.ts.
import { Script } from "node:vm";
import { HueproofError } from "@hueproof/core";
import { expect, test } from "vitest";
import { modeFromCookie, modeScript } from "./index";

test("equal options give equal text, and the defaults give the plain script", () => {
  expect(modeScript({ system: true, key: "shop" })).toBe(modeScript({ key: "shop", system: true }));
  expect(modeScript({ key: "hueproof-mode", cookie: false, forced: undefined })).toBe(modeScript());
  expect(modeScript({ system: true })).not.toBe(modeScript());
});

test("the script parses, and holds nothing that HTML or a template would read", () => {
  const source = modeScript({
    key: "a.b:c_d-1",
    cookie: true,
    forced: "dark",
    system: true,
    themeColor: true,
  });
  expect(() => new Script(source)).not.toThrow();
  expect(source).not.toMatch(/[<$`\\%\n]|\{\{/);
});

test.each([
  ...["", "a b", "a;b", "a=b", '"', "</script>", "a\n", "é", "k".repeat(65), 1].map((key) => [
    { key },
    /^key: .* is not a key of/,
  ]),
  [{ forced: "system" }, /^forced: "system" is not light or dark/],
  [{ cookie: "true" }, /^cookie: "true" is not true or false/],
  [{ storageKey: "a" }, /^storageKey: not a mode option. Use key, cookie/],
  ["dark", /"dark" is not an object/],
  [null, /null is not an object/],
])("%j is refused", (options, message) => {
  expect(() => modeScript(options)).toThrow(message);
  expect(() => modeScript(options)).toThrow(HueproofError);
});

test.each([
  ["a=1; hueproof-mode=dark; b=2", undefined, "dark"],
  ["hueproof-mode=dark;shop.mode=light", "shop.mode", "light"],
  ["shop-mode=light; my-shop.mode=light", "shop.mode", "system"],
  ['hueproof-mode="><script>', undefined, "system"],
  [null, undefined, "system"],
])("the cookie header %j, under the key %j, is %s", (header, key, mode) => {
  expect(modeFromCookie(header, key)).toBe(mode);
});

test("modeFromCookie names a bad header or key", () => {
  expect(() => modeFromCookie({ cookie: "a=1" })).toThrow(/not the text of a Cookie header/);
  expect(() => modeFromCookie("", "a;b")).toThrow(/not a key/);
});
