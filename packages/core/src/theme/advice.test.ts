import { expect, test } from "vitest";
import { refusal } from "../../test/errors";
import { randomColors } from "../../test/samples";
import { createTheme } from "..";

const LIGHT = [
  "#ffffff",
  "#fafafa",
  "#f8fafc",
  "#f5f5f4",
  "#faf7f2",
  "#fdf6e3",
  "#f3f4f6",
  "#eeeeee",
  "#e5e7eb",
];
const DARK = [
  "#000000",
  "#0a0a0a",
  "#121212",
  "#0d1117",
  "#0f172a",
  "#15202b",
  "#1e1e1e",
  "#1e293b",
  "#282a36",
  "#2e3440",
  "#333333",
  "#36393f",
  "#003366",
];

/** The config with a setting, which it must have, changed. */
function change(config, path, value) {
  const copy = structuredClone(config);
  const keys = path.split(".");
  const last = keys.pop();
  const parent = keys.reduce((inner, key) => inner[key], copy);
  if (value !== "AA") expect(parent[last], path).toBeDefined();
  if (Array.isArray(parent)) parent.splice(Number(last), 1);
  else parent[last] = value;
  return copy;
}

/** Follows each piece of advice in an error's message. */
function follow(config, { message, path }) {
  const [, names, value] = /Change (.+?)(?: to (.+?))?, /.exec(message);
  const paths = names.split(" and ");
  expect(paths[0]).toBe(path);
  createTheme(paths.reduce((rest, name) => change(rest, name, undefined), config));
  if (value) createTheme(change(config, path, JSON.parse(value)));
  const level = /set (\S+) to "AA"/.exec(message)?.[1];
  if (level) createTheme(change({ light: {}, dark: {}, ...config }, level, "AA"));
}

test.each([
  [{ presets: ["shadcn"], moreContrast: 11 }, "moreContrast"],
  [{ presets: ["shadcn"], contrast: 12 }, "contrast"],
  [{ presets: ["shadcn"], contrast: "AA", dark: { surface: "#666666" } }, "dark.surface"],
  [{ presets: ["daisyui"], light: { surface: "#999999" } }, "light.surface"],
  [{ presets: ["shadcn"], tokens: { muted: "#808080" } }, "tokens.muted"],
  [{ presets: [{ dark: { surface: "#707070" } }] }, "presets.0.dark.surface"],
  [{ light: { surface: "#808080" }, dark: { surface: "#808080" } }, "light.surface"],
  [{ presets: ["shadcn"], themes: { a: {}, b: { dark: { surface: "#666666" } } } }, "themes.b.dark.surface"],
])("%j blames %s, and the advice works", (config, path) => {
  const error = refusal(config);
  expect(error).toMatchObject({ code: "contrast", path });
  follow({ color: "#4338ca", ...config }, error);
});

const COUNT = Number(process.env.BRANDS ?? 100);

test.each(["shadcn", "daisyui", "typography", "autotheme", "muted", "vibrant", "tinted"])(
  "under %s, a brand of two or three colors on common surfaces solves",
  (preset) => {
    const colors = randomColors(3 * COUNT, 9);
    for (let i = 0; i < COUNT; i++) {
      const config = {
        color: colors[3 * i],
        colors: { secondary: colors[3 * i + 1], ...(i % 2 && { accent: colors[3 * i + 2] }) },
        contrast: i % 4 < 2 ? "AA" : "AAA",
        presets: [preset],
        light: { surface: LIGHT[i % LIGHT.length] },
        dark: { surface: DARK[i % DARK.length] },
      } as const;
      expect(() => createTheme(config as never), JSON.stringify(config)).not.toThrow();
    }
  },
);
