import { expect, test } from "vitest";
import { contrast } from "../../test/colorjs";
import * as full from "..";
import * as lite from "../lite";

test.each([full, lite])("a state that is overridden too near its fill gets a note", ({ createTheme }) => {
  const { light, notes } = createTheme({
    color: "#f1451b",
    tokens: { "primary-hover": { from: "brand", lightness: -0.166 } },
  });
  expect(contrast(light.primary, light["primary-hover"])).toBeLessThan(1.1);
  expect(notes).toContainEqual({
    token: "primary-hover",
    mode: "light",
    message: expect.stringMatching(/from primary\. Change tokens\.primary-hover/),
  });
});

test("one that is far enough gets none", () => {
  expect(
    full.createTheme({ color: "#4338ca", tokens: { "primary-hover": { light: "#312e81" } } }).notes,
  ).toEqual([]);
});

test.each([full, lite])("a theme keeps the config that it was solved from", ({ createTheme }) => {
  const draw = () => ({
    color: [67, 56, 202],
    colors: { cta: "#0f766e", tag: [200, 30, 90] },
    presets: [{ vars: { radius: "4px" } }],
    themes: { sea: { color: [3, 82, 94] } },
  });
  const config = draw();
  const theme = createTheme(config);
  const before = JSON.stringify(theme);
  config.colors.cta = "#ff0000";
  config.presets[0].vars.radius = "0";
  for (const color of [config.color, config.colors.tag, config.themes.sea.color]) color[0] = 255;
  expect(JSON.stringify(theme)).toBe(before);
  expect(theme.config).toEqual(draw());
  expect(JSON.stringify(createTheme(draw()))).toBe(before);
});
