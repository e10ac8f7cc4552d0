import { createTheme, serializeTheme } from "@hueproof/core";
import Color from "colorjs.io";
import { expect, test, vi } from "vitest";
import { project, read, snapshot } from "../../test/project";
import { hueproof } from "../../test/run";

const BEFORE = {
  color: "#635bff",
  tokens: { gone: "#123456", veil: "#00000080" },
  themes: { old: {}, sea: { color: "teal" } },
};
const AFTER = {
  color: "#e50914",
  contrast: "AA",
  prefix: "app",
  tokens: { fresh: "#654321", veil: "#00000040" },
  themes: { sea: { color: "navy" } },
};
const start = (files = {}) =>
  project("vite", {
    "hueproof.config.json": JSON.stringify(AFTER),
    "before.json": JSON.stringify(BEFORE),
    ...files,
  });

test("lists what moved, came, went and fell, as colorjs.io measures it", async () => {
  start();
  const { code, stdout } = await hueproof("diff before.json --json");
  const { moved, added, removed, fell, themes, settings } = JSON.parse(stdout);
  const [before, after] = [createTheme(BEFORE), createTheme(AFTER)];
  expect(code).toBe(1);
  expect({ themes, settings }).toEqual({ themes: { added: [], removed: ["old"] }, settings: ["prefix"] });
  expect([added, removed].map((list) => [...new Set(list.map(({ token }) => token))])).toEqual([
    ["fresh"],
    ["gone"],
  ]);
  expect(
    moved
      .filter(({ theme, mode }) => !theme && mode === "dark")
      .map(({ token }) => token)
      .sort(),
  ).toEqual(
    Object.keys(after.dark)
      .filter((token) => token in before.dark && before.dark[token] !== after.dark[token])
      .sort(),
  );
  for (const [index, move] of moved.entries()) {
    expect(move.deltaE).toBeLessThanOrEqual(moved[index - 1]?.deltaE ?? Infinity);
    if (move.token === "veil") expect(move.deltaE).toBeGreaterThan(10);
    else if (move.after.length === 7)
      expect(move.deltaE).toBeCloseTo(new Color(move.before).deltaEOK(move.after) * 100, 1);
  }
  const link = fell.find(
    (fall) => !fall.theme && fall.mode === "light" && fall.foreground === "primary-text",
  );
  const ratio = new Color(after.light["primary-text"]).contrastWCAG21(after.light[link.background]);
  expect(link).toMatchObject({
    before: { level: "AAA" },
    after: { level: "AA", ratio: expect.closeTo(ratio, 1) },
  });
  expect(fell.filter(({ foreground }) => /border|ring/.test(foreground))).toEqual([]);
});

test("a pair that has yielded is reported", async () => {
  start({ "pale.json": JSON.stringify({ ...AFTER, tokens: { "primary-700": "#ffaaaa" } }) });
  const { stdout } = await hueproof("diff hueproof.config.json pale.json");
  expect(stdout).toMatch(/primary-700 on .* → 1\.\d\d \(under 3:1\)/);
});

test("a color, a config and a stored theme of the same theme do not differ", async () => {
  const stored = serializeTheme(createTheme(AFTER));
  start({ "theme.txt": Buffer.from(`\ufeff${stored}\r\n`, "utf16le") });
  for (const sides of ["e50914", "theme.txt", `${stored.includes(" ") ? "theme.txt" : stored} #e50914`])
    expect(await hueproof(`diff ${sides}`)).toEqual({
      code: 0,
      stdout: "The themes are the same.\n",
      stderr: "",
    });
});

test("paints swatches only where colors are shown", async () => {
  start();
  vi.stubEnv("NO_COLOR", "1");
  expect((await hueproof("diff red blue")).stdout).toMatch(
    /\n {2}brand +both +#ff0000 → #0000ff +ΔE 53\.7\n/,
  );
  vi.stubEnv("NO_COLOR", undefined);
  vi.stubEnv("FORCE_COLOR", "3");
  expect((await hueproof("diff red blue")).stdout).toContain("\x1b[48;2;0;0;255;");
  vi.unstubAllEnvs();
});

test.each([
  ["gone.config.ts", '"gone.config.ts" is neither a file nor a color'],
  ["red gone.txt", '"gone.txt" is neither'],
  ["cut.txt", "cut.txt: The stored theme is cut short"],
  ["notes.txt", "notes.txt: it is neither a stored theme nor a config"],
  ["broken.json", "broken.json: line 1"],
  ["wrong.yaml", "wrong.yaml: harmony"],
  [".", "is a folder"],
  ["red --preview -o notes.txt", "notes.txt exists, and hueproof did not write it"],
  ["before.json --preview -o before.json --force", "before.json is part of the config"],
])("diff %s exits 2 and writes nothing", async (line, message) => {
  start({
    "cut.txt": serializeTheme(createTheme("red")).slice(0, 900),
    "notes.txt": "mine",
    "broken.json": "{ color",
    "wrong.yaml": "color: red\nharmony: loud",
  });
  const before = snapshot();
  expect(await hueproof(`diff ${line}`)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(snapshot()).toEqual(before);
});

test("names in the page stay text", async () => {
  const name = "<i>a&amp;'.json";
  start({ [name]: JSON.stringify(BEFORE) });
  expect((await hueproof(`diff ${name} --preview`)).code).toBe(1);
  expect(read("preview.html")).toContain("<h1>&#60;i&#62;a&#38;amp;&#39;.json");
  expect(read("preview.html")).not.toContain(name);
});
