import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../color/format";
import { audit, createTheme, deserializeTheme, HueproofError, serializeTheme, toCss } from "../index";

/** Written by the first release. Never regenerate it: it stands for the strings in users' databases. */
const FIXTURE = readFileSync(new URL("fixtures/v1.txt", import.meta.url), "utf8");

/** Wraps any JSON as another back end would, with a true length and checksum. */
const seal = (json) => `hueproof:1:${json.length}:${crc32(json).toString(16).padStart(8, "0")}:${json}`;
const payload = (text) => JSON.parse(text.slice(text.indexOf("{")));

test("a theme from the second release opens whole, passes its audit and gains no token", () => {
  const text = readFileSync(new URL("fixtures/v1-contract-2.txt", import.meta.url), "utf8");
  const theme = deserializeTheme(text);
  expect(theme).toEqual(payload(text));
  expect(new Set(audit(theme).map(({ pass }) => pass))).toEqual(new Set([true]));
  expect(toCss(theme)).toContain(`--color-primary-gradient: ${theme.light.primary};`);
  expect(serializeTheme(theme)).toBe(text.trim());
});

describe("the version 1 fixture", () => {
  test("opens with the values that it stores", () => {
    const theme = deserializeTheme(FIXTURE);
    expect(theme).toMatchObject(payload(FIXTURE));
    expect(theme.light.brand).toBe("#e50914");
    expect(theme.output.vars.font).toBe('"Söhne", sans-serif');
    expect(theme.notes).not.toEqual([]);
  });

  test("still emits, passes its audit and forks", () => {
    const theme = deserializeTheme(FIXTURE);
    const css = toCss(theme);
    for (const part of [
      theme.themes.ocean.dark.primary,
      theme.conditions[0].light.foreground,
      "--color-error:",
      "--radius: 0.5rem",
      ".pill",
    ]) {
      expect(css).toContain(part);
    }
    expect(new Set(audit(theme).map(({ pass }) => pass))).toEqual(new Set([true]));
    expect(createTheme({ ...theme.config, color: "#0c1445" }).light.brand).toBe("#0c1445");
  });
});

describe("a round trip", () => {
  const expectWhole = (config) => {
    const theme = createTheme(config);
    const text = serializeTheme(theme);
    expect(text).toMatch(/^[ -;=-~]+$/);
    const opened = deserializeTheme(text);
    expect(opened).toEqual(theme);
    expect(toCss(opened)).toBe(toCss(theme));
    expect(serializeTheme(opened)).toBe(text);
  };

  test.each(FORMATS)("keeps every value in %s", (format) => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 0xffffff }), (color) =>
        expectWhole({ color, format, tokens: { scrim: "#00000080" } }),
      ),
      { seed: 6, numRuns: 4, examples: [[0], [0x777777]] },
    );
  });

  test.each([
    { presets: ["shadcn"] },
    { presets: ["daisyui"] },
    { presets: ["autotheme"] },
    { gamut: "p3", moreContrast: 10 },
    { scales: { ink: { keys: ["#3d3ab0"], ratios: [-1.02, 3, 4.5] } }, adaptFor: "deuteranopia" },
    { darkMode: false, layer: false, prefix: "", separator: "_" },
    { $schema: "</script>😀", light: { color: "red" }, themes: { constructor: { color: "teal" } } },
  ])("keeps %j", (config) => expectWhole({ color: "#f76b15", ...config }));

  test("does not solve again", () => {
    const theme = createTheme("#635bff");
    theme.light.primary = "#010203";
    expect(deserializeTheme(serializeTheme(theme)).light.primary).toBe("#010203");
  });

  test("follows the documented format", () => {
    const theme = createTheme("#635bff");
    expect(serializeTheme(theme)).toBe(seal(JSON.stringify(theme)));
  });

  test("survives a byte-order mark and a line end", () => {
    expect(deserializeTheme(`\ufeff${FIXTURE.trim()}\r\n`)).toEqual(deserializeTheme(FIXTURE));
  });
});

describe("a damaged string", () => {
  const text = FIXTURE.trim();

  test("is refused wherever it is cut", () => {
    for (let end = "hueproof:".length; end < text.length; end += end < 60 ? 1 : 97) {
      expect(() => deserializeTheme(text.slice(0, end))).toThrow(/cut short/);
    }
    expect(() => deserializeTheme(text.slice(0, 255))).toThrow(`255 of ${text.length} characters`);
  });

  test("is refused whichever character changes", () => {
    const places = fc.oneof(fc.nat(30), fc.nat(text.length - 1));
    fc.assert(
      fc.property(places, fc.integer({ min: 33, max: 300 }), (at, code) => {
        fc.pre(text.charCodeAt(at) !== code);
        const altered = text.slice(0, at) + String.fromCharCode(code) + text.slice(at + 1);
        expect(() => deserializeTheme(altered)).toThrow(HueproofError);
      }),
      { seed: 6, numRuns: 300 },
    );
  });

  test.each([
    [text.replace("#e50914", "#e50915"), /was altered/],
    [`${text}x`, /was altered/],
    ["hueproof:2:anything", /format version 2.*Update hueproof/],
    [seal("{"), /does not hold JSON/],
    [seal("null"), /not a theme/],
    ["", /not a stored theme/],
    ["#635bff", /not a stored theme/],
    [null, /not a stored theme/],
  ])("gets a message that names the cause (%#)", (input, message) => {
    expect(() => deserializeTheme(input)).toThrow(message);
  });
});

describe("a true checksum over unsafe contents", () => {
  const BREAKOUT = "x;}</style>";
  const stored = payload(FIXTURE);

  function* places(value, path = []) {
    for (const [key, item] of Object.entries(value)) {
      if (key === "config" || key === "notes") continue;
      yield [...path, key];
      // The first entries of a list of tokens stand for the rest.
      if (key === "surface-raised") return;
      if (typeof item === "object") yield* places(item, [...path, key]);
    }
  }

  function open(path, change) {
    const theme = structuredClone(stored);
    change(
      path.slice(0, -1).reduce((parent, key) => parent[key], theme),
      path.at(-1),
    );
    return () => deserializeTheme(seal(JSON.stringify(theme).replace(/[^ -~]/g, "o")));
  }

  test("is refused in any value that an emitter reads", () => {
    expect(open(["notes"], () => {})).not.toThrow();
    for (const path of places(stored)) {
      for (const value of [BREAKOUT, [BREAKOUT], null]) {
        expect(
          open(path, (parent, key) => Object.assign(parent, { [key]: value })),
          path.join("."),
        ).toThrow(HueproofError);
      }
    }
  });

  test.each([BREAKOUT, "__proto__"])("is refused in the name %s", (name) => {
    const records = [
      "themes",
      "light",
      "themes.ocean.dark",
      "conditions.0.light",
      "output.names",
      "output.vars",
    ];
    for (const path of records) {
      const addName = (parent, key) => {
        parent[key] = { ...parent[key], [name]: Object.values(parent[key])[0] };
      };
      expect(open(path.split("."), addName), path).toThrow(
        expect.objectContaining({ code: "invalid-name", path }),
      );
    }
  });

  test.each(["url(/x)", "var(--x)", "#12345", "#1234567", "rgb(1 2)", "rgb(NaN 0 0)", "1 2 3", "#fff\n"])(
    "is refused for the color %j",
    (color) => {
      expect(open(["dark"], (theme) => Object.assign(theme.dark, { primary: color }))).toThrow(
        expect.objectContaining({ code: "invalid-color", path: "dark.primary" }),
      );
    },
  );

  test.each([
    ["a token that one mode lacks", (theme) => delete theme.dark.ring, /dark.ring/],
    ["a theme named dark", (theme) => Object.assign(theme.themes, { dark: theme.themes.ocean }), /is a mode/],
    [
      "a selector that ends a rule",
      (theme) => Object.assign(theme.output.rules, { "a{}": {} }),
      /output.rules/,
    ],
  ])("is refused for %s", (_, change, message) => {
    expect(open(["light"], change)).toThrow(message);
  });

  test("is never written", () => {
    expect(() => serializeTheme({ ...stored, light: { ...stored.light, primary: BREAKOUT } })).toThrow(
      /light.primary/,
    );
  });
});
