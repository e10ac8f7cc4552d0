// What needs a browser is in e2e/runtime-*.spec.ts.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { scopeCss } from "./css";
import { applyTheme, getMode, modeScript, onModeChange, setMode, toggleMode } from "./index";

test("the mode script has the hash that the docs give, which sites have in their policies", () => {
  const docs = readFileSync(new URL("../../../docs/runtime.md", import.meta.url), "utf8");
  expect(docs).toContain(`'sha256-${createHash("sha256").update(modeScript()).digest("base64")}'`);
});

test("on a server, the mode functions keep no state that requests could share", () => {
  const heard = [];
  const stop = onModeChange((state) => heard.push(state));
  setMode("dark");
  toggleMode();
  stop();
  expect([getMode(), heard]).toEqual([{ mode: "system", resolved: "light" }, []]);
});

test("misuse is named", () => {
  expect(() => setMode("auto")).toThrow(/"auto" is not a mode/);
  expect(() => applyTheme(createTheme("#635bff"))).toThrow(/needs a browser/);
  expect(() => applyTheme(createTheme("#635bff"), null)).toThrow(/null is not an element/);
});

test("a scope's id follows the theme's contents", () => {
  const idOf = (color) => scopeCss(createTheme(color)).id;
  expect(scopeCss(JSON.parse(JSON.stringify(createTheme(1)))).id).toBe(idOf(1));
  expect(new Set(Array.from({ length: 100 }, (_, color) => idOf(color))).size).toBe(100);
});
