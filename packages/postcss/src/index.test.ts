import { readFileSync } from "node:fs";
import { createTheme, toCss, toTailwind } from "@hueproof/core";
import postcss from "postcss";
import { afterEach, expect, test, vi } from "vitest";
import { enter, makeFolder } from "../../project/test/folder";
import hueproof from ".";

const INLINE = { color: "teal", config: false };
const IMPORT = '@import "hueproof/theme.css";';

const squeeze = (css) => css.replace(/\s/g, "");
const THEME = squeeze(toCss(createTheme("teal")));
const run = (css, options = INLINE, from = undefined) => postcss([hueproof(options)]).process(css, { from });
const filesOf = ({ messages }) =>
  messages.filter(({ type }) => type === "dependency").map(({ file }) => file);

afterEach(() => vi.unstubAllEnvs());

test.each([
  [IMPORT, THEME],
  ["@hueproof;", THEME],
  ["@IMPORT url('hueproof/theme.css');", THEME],
  ["@import url(hueproof/theme.css); a{b:c}", `${THEME}a{b:c}`],
  [
    '@import "hueproof/theme.css" layer(x) supports(display: grid) screen and (width > 1px);',
    `@mediascreenand(width>1px){@supports(display:grid){@layerx{${THEME}}}}`,
  ],
  [`@layer a; ${IMPORT} @import "b.css"; a{b:c}`, `@layera;@layertheme;@import"b.css";${THEME}a{b:c}`],
])("serves %s", async (css, expected) => {
  const { root } = await run(css);
  expect(squeeze(root.toString())).toBe(expected);
  root.walk((node) => expect(node.source.input.css).toBe(css));
});

test("leaves other stylesheets alone, and needs no config for them", async () => {
  const css = '@import "not-hueproof/theme.css"; a { color: red }';
  expect(await run(css, {})).toMatchObject({ css, messages: [] });
});

test("refuses options on the rule, at its place", async () => {
  await expect(run("\n@hueproof { color: red }")).rejects.toMatchObject({ name: "CssSyntaxError", line: 2 });
});

test("finds the stylesheet's config, reports its files and follows them", async () => {
  const { path, write } = makeFolder({
    "hueproof.config.ts": 'export { default } from "./brand.json";',
    "brand.json": '{ "color": "teal" }',
  });
  const result = await run(IMPORT, {}, path("src/a.css"));
  expect(squeeze(result.css)).toBe(THEME);
  expect(filesOf(result)).toEqual([path("hueproof.config.ts"), path("brand.json")]);
  write({ "brand.json": '{ "color": "red" }' });
  expect((await run(IMPORT, {}, path("src/a.css"))).css).toContain("--color-brand: #ff0000");
});

test("points Tailwind's import and reference at the generated file", async () => {
  const { path } = makeFolder({ "hueproof.config.yaml": "color: teal" });
  const { root } = await run(
    '@import "hueproof/tailwind.css" important; @reference "hueproof/tailwind.css";',
    {},
    path("a.css"),
  );
  const file = JSON.parse(root.last.params);
  expect(root.first.params).toBe(`"${file}" important`);
  expect(readFileSync(path(file), "utf8")).toBe(toTailwind(createTheme("teal")));
});

test("a broken config is an error, but in development a warning that keeps the theme and the watch", async () => {
  const { root, path, write } = makeFolder();
  enter(root);
  const again = () => run(IMPORT, {}, path("a.css"));
  await expect(again()).rejects.toThrow("has no brand color");
  vi.stubEnv("NODE_ENV", "development");
  expect(filesOf(await again())).toContain(path("hueproof.config.yaml"));

  write({ "hueproof.config.yaml": "color: teal" });
  expect(squeeze((await again()).css)).toBe(THEME);
  write({ "hueproof.config.yaml": "color: '\"}</style>'" });
  const result = await again();
  expect(result.warnings()[0].text).toContain("is not a color");
  expect(squeeze(result.css)).toContain(`${THEME}html::after{content:"hueproof:hueproof.config.yaml`);
  expect(result.css).not.toContain("</style>");
});

test("warns of a role's name in @theme, in an imported file too, but not of shadcn/ui's mapping", async () => {
  const { path } = makeFolder({
    "own.css":
      "/* @theme { --color-accent: red } */ @theme { @keyframes a { to { top: 0 } } --color-primary: teal }",
    "kit.css": "@theme inline { --color-primary: var(--primary); --color-secondary: var(--secondary); }",
  });
  const warningsOf = async (file) =>
    (
      await run(
        `@import "hueproof/tailwind.css"; @import "./${file}";`,
        { color: "red", presets: ["shadcn"] },
        path("a.css"),
      )
    )
      .warnings()
      .map(({ text }) => text);
  expect(await warningsOf("own.css")).toEqual([
    expect.stringMatching(/^own\.css: --color-primary .*color: "teal"/),
  ]);
  expect(await warningsOf("kit.css")).toEqual([]);
});

test("under Turbopack, a config above its root is used and warned of, and no path there is reported", async () => {
  const { path, write } = makeFolder({
    ".git/HEAD": "",
    "site/package.json": "{}",
    "site/package-lock.json": "{}",
    "site/node_modules/next/package.json": "{}",
  });
  enter(path("site"));
  vi.stubEnv("TURBOPACK", "1");
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const again = () => run(IMPORT, { color: "teal" }, path("site/a.css"));
  const outside = ({ messages }) =>
    messages.flatMap(({ file }) => (file && !file.startsWith(path("site")) ? file : []));
  const first = await again();
  expect(first.messages).toContainEqual(expect.objectContaining({ file: path("site/hueproof.config.ts") }));
  expect(outside(first)).toEqual([]);

  write({ "hueproof.config.yaml": "tokens: { cta: red }" });
  const second = await again();
  expect([second.css.includes("--color-cta: #ff0000"), outside(second)]).toEqual([true, []]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("set turbopack.root")]]);
  write({ "site/next.config.mjs": 'export default { turbopack: { root: ".." } };' });
  expect(outside(await again())).toEqual([path("hueproof.config.yaml")]);
});
