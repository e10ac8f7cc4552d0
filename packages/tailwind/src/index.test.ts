import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createTheme, toTailwind } from "@hueproof/core";
import { __unstable__loadDesignSystem, compile } from "tailwindcss";
import { afterEach, expect, test, vi } from "vitest";
import { enter, makeFolder } from "../../project/test/folder";
import hueproof from ".";

const TAILWIND = `${readFileSync(createRequire(import.meta.url).resolve("tailwindcss/theme.css"), "utf8")}\n@tailwind utilities;\n`;
const loading = (module) => ({ loadModule: async () => ({ module, base: "", path: "" }) });

const build = async (css, classes = [], module = hueproof) =>
  (await compile(TAILWIND + css, loading(module))).build(classes);
const withOptions = (options, classes) => build(`@plugin "hueproof" { ${options} }`, classes);

const UNLISTED = [
  ...[
    "0-0",
    "100-250",
    "101-0",
    "50",
    "5-12.5",
    "5-1.3",
    "2.5-1",
    "05-1",
    "a-b",
    "1-2-3",
    "[0px_150px]",
    "0-0/5",
  ].flatMap((value) => [`radial-position-${value}`, `radial-scale-${value}`]),
  ...[
    "radial-scale-201-1",
    "radial-scale",
    "-radial-scale-5",
    "bg-linear-up",
    "bg-radial-5",
    "-bg-linear-to-r",
    "-bg-conic",
  ],
];

afterEach(() => vi.restoreAllMocks());

test.each([
  ["the defaults", {}],
  ["shadcn", { presets: ["shadcn"] }],
  ["autotheme", { presets: ["autotheme"] }],
  [
    "custom names",
    {
      prefix: "app",
      format: "hsl-raw",
      rename: { primary: "main" },
      modularScale: 1.5,
      colors: { myCta: "red", x: "blue" },
    },
  ],
])("with %s, it has the classes of the generated stylesheet", async (_, keys) => {
  const config = { color: "#635bff", ramps: { from: 400, to: 500 }, ...keys };
  const generated = await __unstable__loadDesignSystem(TAILWIND + toTailwind(createTheme(config)));
  const plugin = await __unstable__loadDesignSystem(
    `${TAILWIND}@plugin "x";`,
    loading(hueproof({ ...config, config: false })),
  );
  const namesOf = (system) => system.getClassList().map(([name]) => name);
  const [listed, ours] = [namesOf(generated), new Set(namesOf(plugin))];
  const colors = listed.filter((name) =>
    /^(bg|text|border|ring|outline|rounded|p)-(?!.*\d\d$|linear|gradient|conic|radial|none)/.test(name),
  );

  expect(listed.filter((name) => !ours.has(name) && !/^-?bg-(linear|gradient|conic)/.test(name))).toEqual([]);
  expect(colors.length).toBeGreaterThan(300);
  expect(plugin.candidatesToCss(colors)).toEqual(generated.candidatesToCss(colors));
  const valid = (system) => UNLISTED.filter((name) => system.candidatesToCss([name])[0]);
  expect(valid(plugin)).toEqual(valid(generated));
});

test("options take any spelling of a key, and lists", async () => {
  const css = await withOptions(
    "color: 99, 91, 255; harmony: 180; presets: muted; Max-Chroma: 0.1; darkmode: false;",
  );
  const { light } = createTheme({ color: "#635bff", harmony: [180], presets: ["muted"], maxChroma: 0.1 });
  expect(css).toContain(`--color-secondary: ${light.secondary}`);
  expect(css).not.toContain("prefers-color-scheme");
  await expect(withOptions("colour: red;")).rejects.toThrow('Did you mean "color"?');
});

test.each(["112233", "001122", "123e45", "000000", "1e5000"])("color: %s is never a decimal color", (color) =>
  expect(withOptions(`color: ${color};`)).rejects.toThrow("Add # before a hex color"),
);

test("in JavaScript, a number is a color", async () => {
  expect(await build('@plugin "x";', [], hueproof({ color: 0x635bff }))).toContain("--color-brand: #635bff");
});

test("the user's @theme wins, and Tailwind's own defaults do not", async () => {
  const plugin = hueproof({ color: "#635bff", colors: { neutral: "#556" } });
  const css = await build('@plugin "x"; @theme { --color-primary: red; }', ["bg-primary"], plugin);
  expect(css.match(/--color-primary: .*/g)).toEqual(["--color-primary: red;"]);
  expect(css).toMatch(/--color-neutral-500: #/);
});

test("with no config it fails, unless an editor asks or an adapter builds the project", async () => {
  const { root, write } = makeFolder();
  enter(root);
  async function expectNamesOnly() {
    const css = await build('@plugin "x";', ["text-primary"]);
    expect(css).toContain("color: var(--color-primary-text)");
    expect(css).not.toContain("--color-primary-text:");
  }
  await expect(build('@plugin "x";')).rejects.toThrow("has no brand color");

  const argv = vi.spyOn(process, "argv", "get").mockReturnValue(["node", "server.js", "--node-ipc"]);
  await expectNamesOnly();
  argv.mockRestore();
  write({ "vite.config.ts": 'import hueproof from "hueproof/vite";' });
  await expectNamesOnly();
  write({ "hueproof.config.yaml": "color: blu" });
  await expect(build('@plugin "x";')).rejects.toThrow("is not a color");
});

test.each(["--color-*", "--*"])("%s: initial keeps the theme's colors, or says to move", async (reset) => {
  const [ours, theirs] = [toTailwind(createTheme("teal")), `@theme { ${reset}: initial; }`];
  const plugin = hueproof({ color: "teal", config: false });
  for (const css of [
    await build(theirs + ours, ["bg-primary"]),
    await build(`@plugin "x"; ${theirs}`, ["bg-primary"], plugin),
  ]) {
    expect(css).toContain("background-color: var(--color-primary)");
    expect(css).not.toContain("@supports (color: red");
  }
  await expect(build(ours + theirs)).rejects.toThrow("move-the-reset-above-the-import-of-hueproof");
});

test("noise is bg-noise by another name", async () => {
  for (const css of [toTailwind(createTheme("teal")), '@plugin "x";']) {
    const [short, long] = await Promise.all(
      ["noise", "bg-noise"].map((name) => build(css, [name], hueproof({ color: "teal" }))),
    );
    expect(short).toContain("background-image: var(--hp-noise), var(--hp-gradient, none)");
    expect(short).toBe(long.replaceAll(".bg-noise", ".noise"));
  }
});

test("a role's name in the user's @theme gets one warning", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const css = '@plugin "x"; @theme { --color-accent: plum; --color-paper: ivory; }';
  for (let run = 0; run < 2; run++) await build(css, [], hueproof({ color: "teal" }));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('colors: { accent: "plum" }')]]);
});
