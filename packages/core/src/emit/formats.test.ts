import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { defineConfig, Logger, parse } from "@terrazzo/parser";
import Color from "colorjs.io";
import { compileString } from "sass";
import { describe, expect, onTestFinished, test } from "vitest";
import { FORMATS } from "../color/format";
import { createTheme } from "../theme/full";
import { toDtcg, toJson, toScss, toSvg, toTs } from "./formats";

const BASE = { color: "#635bff", tokens: { veil: { from: "primary", alpha: 0.4 } } };
const NAMED = { ...BASE, themes: { acme: { color: "#03525e", colors: { cta: "#e50914" } } } };
const RENAMED = { ...BASE, prefix: "app", separator: "_", rename: { primary: "main", hover: "over" } };
const plain = createTheme(BASE);

const hexOf = (color) => new Color(color).to("srgb").toString({ format: "hex", collapse: false });

describe("toScss", () => {
  /** Evaluates Sass expressions against the theme as a module. A warning is a failure. */
  function evaluate(theme, expressions, configuration = "") {
    const { css } = compileString(
      `@use "sass:map"; @use "sass:meta"; @use "theme" as * ${configuration};
      a { ${expressions.map((expression) => `b: ${expression};`).join("\n")} }`,
      {
        importers: [
          {
            canonicalize: () => new URL("test:theme"),
            load: () => ({ contents: toScss(theme), syntax: "scss" }),
          },
        ],
        logger: { warn: (message) => expect.fail(message) },
      },
    );
    return [...css.matchAll(/b: (.*);/g)].map(([, value]) => value);
  }

  test.each(FORMATS)("in %s, Sass reads each variable as the theme's color", (format) => {
    const names = ["primary", "surface", "danger-500", "veil"];
    const variables = ["$color", "$dark-color"].flatMap((start) => names.map((name) => `${start}-${name}`));
    const [type, ...colors] = evaluate(createTheme({ ...BASE, format }), [
      "meta.type-of($color-veil)",
      ...variables,
    ]);
    expect(type).toBe("color");
    expect(colors.map(hexOf)).toEqual(
      [plain.light, plain.dark].flatMap((mode) => names.map((name) => mode[name])),
    );
  });

  test("maps hold the modes and the named themes, and follow a configured variable", () => {
    const theme = createTheme(NAMED);
    const values = evaluate(
      theme,
      [
        'map.get($hueproof-light, "ring")',
        'map.get($hueproof-dark, "primary")',
        'map.get($hueproof-themes, "acme", "dark", "cta")',
      ],
      "with ($color-ring: #123456)",
    );
    expect(values.map(hexOf)).toEqual(["#123456", theme.dark.primary, theme.themes.acme.dark.cta]);
  });

  test("names follow prefix, separator and rename", () => {
    const values = evaluate(createTheme(RENAMED), ["$app_main_over", 'map.get($hueproof-dark, "main_over")']);
    expect(values.map(hexOf)).toEqual([plain.light["primary-hover"], plain.dark["primary-hover"]]);
  });

  test("a name that starts with a digit is escaped", () => {
    const theme = createTheme({ color: "#635bff", prefix: "", tokens: { "3d": "#123456" } });
    expect(evaluate(theme, ['map.get($hueproof-light, "3d")'])).toEqual(["#123456"]);
  });

  test("names that Sass cannot tell apart are refused", () => {
    const theme = createTheme({ color: "#635bff", tokens: { primary_hover: "#123456" } });
    expect(() => toScss(theme)).toThrow("would both be $color-primary-hover in Sass");
  });

  test("with no dark mode there are no dark values", () => {
    expect(toScss(createTheme({ ...NAMED, darkMode: false }))).not.toContain("dark");
  });
});

describe("toJson", () => {
  const read = (config, options) => JSON.parse(toJson(createTheme(config), options));

  test("holds every token of every theme and media condition", () => {
    const config = { ...NAMED, format: "oklch-raw", moreContrast: 10 };
    const [{ light, dark, themes, conditions }, json] = [createTheme(config), read(config)];
    expect([json.light, json.dark, json.themes.acme.dark]).toEqual([light, dark, themes.acme.dark]);
    expect(json.media["(prefers-contrast: more)"].light).toEqual(conditions[0].light);
  });

  test("nests by role, or by the first word, and loses no token", () => {
    const tokens = { "surface-DEFAULT": "#111111", "ring-": "#222222", "a-__proto__": "#333333" };
    const config = { color: "#635bff", colors: { "primary-alt": "#03525e" }, tokens };
    const [{ light }, json] = [createTheme(config), read(config, { nested: true })];
    expect(json.light).toMatchObject({
      primary: {
        DEFAULT: light.primary,
        "soft-hover": light["primary-soft-hover"],
        500: light["primary-500"],
      },
      "primary-alt": { DEFAULT: light["primary-alt"] },
      surface: { DEFAULT: light.surface, raised: light["surface-raised"] },
      ring: light.ring,
    });
    expect(JSON.stringify(json.light).match(/#\w+/g).sort()).toEqual(Object.values(light).sort());
  });

  test("keys follow separator and rename", () => {
    expect(read(RENAMED).light.main_soft_over).toBe(plain.light["primary-soft-hover"]);
    expect(read(RENAMED, { nested: true }).light.main.soft_over).toBe(plain.light["primary-soft-hover"]);
  });

  test("leaves out what the theme lacks", () => {
    expect(Object.keys(read({ ...BASE, darkMode: false }))).toEqual(["$comment", "light"]);
  });
});

describe("toDtcg", () => {
  /** Gives Terrazzo the resolver, from which it finds the other files. */
  async function resolverOf(theme, options) {
    const folder = mkdtempSync(join(tmpdir(), "dtcg-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, data] of Object.entries(toDtcg(theme, options)))
      writeFileSync(join(folder, name), JSON.stringify(data));
    const filename = pathToFileURL(join(folder, "hueproof.resolver.json"));
    const config = defineConfig({}, { cwd: pathToFileURL(`${folder}/`) });
    const req = async (url) => readFileSync(url, "utf8");
    return (
      await parse([{ filename, src: await req(filename) }], {
        config,
        req,
        logger: new Logger({ level: "error" }),
      })
    ).resolver;
  }

  const cssOf = ({ $value: { colorSpace, components, alpha } }) =>
    hexOf({ space: colorSpace.replace("display-", ""), coords: components, alpha });

  test.each(FORMATS.filter((format) => !format.endsWith("-raw") || format === "hsl-raw"))(
    "in %s, Terrazzo resolves the theme's colors",
    async (format) => {
      const tokens = (await resolverOf(createTheme({ ...BASE, ramps: false, format }))).apply({
        theme: "dark",
      });
      const { dark } = createTheme({ ...BASE, ramps: false });
      expect(Object.keys(tokens)).toHaveLength(Object.keys(dark).length);
      for (const [name, value] of Object.entries(dark)) {
        expect(cssOf(tokens[`color.${name}`])).toBe(value);
        expect(tokens[`color.${name}`].$value.hex).toBe(value.slice(0, 7));
      }
    },
  );

  test("each mode of a named theme is a context", async () => {
    const theme = createTheme(NAMED);
    const tokens = (await resolverOf(theme)).apply({ theme: "acme-dark" });
    expect(cssOf(tokens["color.cta"])).toBe(theme.themes.acme.dark.cta);
  });

  test.each([
    ["app", "app.main_over"],
    ["", "main_over"],
  ])("a lone mode resolves, with the prefix %j as its group", async (prefix, id) => {
    const theme = createTheme({ ...RENAMED, prefix, darkMode: false });
    expect(Object.keys(toDtcg(theme))).toEqual(["light.tokens.json", "hueproof.resolver.json"]);
    expect(cssOf((await resolverOf(theme)).apply({})[id])).toBe(theme.light["primary-hover"]);
  });

  test("nested, a role's fill is its group's own token", async () => {
    const tokens = (await resolverOf(plain, { nested: true })).apply({ theme: "dark" });
    const found = Object.entries(tokens).map(([id, token]) => [
      id.replace(/^color\.|\.\$root$/g, "").replaceAll(".", "-"),
      cssOf(token),
    ]);
    expect(Object.fromEntries(found)).toEqual(plain.dark);
    expect(
      toDtcg(plain, { nested: true, colorStrings: true })["dark.tokens.json"].color.primary,
    ).toMatchObject({
      $root: { $value: plain.dark.primary },
      "soft-hover": { $value: plain.dark["primary-soft-hover"] },
    });
  });

  test("a description has the token's use, and the promise of this theme in this mode", () => {
    const files = toDtcg(
      createTheme({ ...BASE, contrast: { text: 8, label: "AA" }, rename: { hover: "over" } }),
    );
    const [light, dark] = ["light", "dark"].map((mode) => files[`${mode}.tokens.json`].color);
    expect(light["primary-text"].$description).toBe(
      "Links, icons, text on a tint. At least 8:1 on every surface and tint.",
    );
    expect(light["primary-foreground"].$description).toMatch(/At least 4\.5:1 on primary, primary-over/);
    expect(light.border.$description).toBe("Hairlines. No contrast is promised.");
    expect(dark.primary.$description).toContain("At least 3:1 on surface.");
    expect(light.primary.$description).not.toContain("3:1");
  });
});

test("toTs exports whole colors under their emitted names", async () => {
  const load = (config) => {
    const code = toTs(createTheme(config)).replace(/ as const|export type .*/g, "");
    return import(`data:text/javascript,${encodeURIComponent(code)}`);
  };
  const { light, dark, themes } = createTheme(NAMED);
  expect({ ...(await load(NAMED)) }).toEqual({
    light,
    dark,
    themes: { acme: { light: themes.acme.light, dark: themes.acme.dark } },
  });
  const renamed = await load({ ...RENAMED, format: "hsl-raw", darkMode: false });
  expect(hexOf(renamed.dark.main_over)).toBe(light["primary-hover"]);
});

describe("toSvg", () => {
  const swatchesOf = (theme) =>
    [
      ...toSvg(theme).matchAll(
        /fill="(#\w+)"><title>(.*?): .*?<rect .*?fill="(#\w+)"(?: fill-opacity="(.*?)")?/g,
      ),
    ].map(([, ink, name, fill, opacity]) => ({ ink, name, fill, opacity }));

  test.each(["hex", "oklch", "hsl-raw"])(
    "in %s, paints every token of every theme and mode in hex",
    (format) => {
      const theme = createTheme(NAMED);
      const expected = [theme, theme.themes.acme]
        .flatMap(({ light, dark }) => [...Object.entries(light), ...Object.entries(dark)])
        .map(
          ([name, value]) =>
            `${name} ${value.slice(0, 7)} ${value[7] && Number((parseInt(value.slice(7), 16) / 255).toFixed(3))}`,
        );
      const painted = swatchesOf(createTheme({ ...NAMED, format }));
      expect(painted.map(({ name, fill, opacity }) => `${name} ${fill} ${opacity}`).sort()).toEqual(
        expected.sort(),
      );
    },
  );

  test("every label is readable", () => {
    const ratios = swatchesOf(createTheme("#ffe629"))
      .filter(({ opacity }) => !opacity)
      .map(({ ink, fill }) => Color.contrastWCAG21(ink, fill));
    expect(ratios.length).toBeGreaterThan(300);
    expect(Math.min(...ratios)).toBeGreaterThan(4.5);
  });

  test("names are the emitted ones, once with no dark mode", () => {
    const names = swatchesOf(createTheme({ ...RENAMED, darkMode: false })).map(({ name }) => name);
    expect(names.filter((name) => name === "main_over")).toHaveLength(1);
  });

  test("a name stays text", () => {
    expect(toSvg({ ...plain, themes: { "<script>&": plain } })).toContain("&#60;script&#62;&#38;, light");
  });
});
