import { expect, test } from "vitest";
import { createTheme } from "../index";

const solving = (theme) => () => createTheme({ color: "#4338ca", themes: { a: theme } });

test("a key that a named theme cannot set is blamed on the preset that sets it", () => {
  expect(solving({ presets: ["typography", "shadcn"] })).toThrow(
    'themes.a.presets: a named theme cannot set darkMode, as "shadcn" does. Move it to the top level.',
  );
  expect(solving({ presets: [{ prefix: "x" }] })).toThrow('cannot set prefix, as {"prefix":"x"} does');
});

test("it is blamed on the key where the user wrote that", () => {
  expect(solving({ presets: ["shadcn"], darkMode: "media" })).toThrow(
    "themes.a.darkMode: a named theme cannot set this.",
  );
});
