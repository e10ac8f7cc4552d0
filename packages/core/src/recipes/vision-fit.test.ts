import { expect, test } from "vitest";
import { colorjs, deltaE, hueGap, oklch } from "../../test/colorjs";
import { refusal } from "../../test/errors";
import { Inspector } from "../../test/promises";
import { randomColors } from "../../test/samples";
import { DICHROMACIES, gapsOf, HARD_KEYS } from "../../test/toolkit";
import { audit, createTheme, simulate } from "..";

const MODES = ["light", "dark"];

const fillsOf = (theme, mode) => theme.output.roles.map((role) => theme[mode][role]);

/** The narrowest gap between roles in a simulated theme. */
const gapIn = (theme, mode, vision, severity) =>
  gapsOf(
    fillsOf(theme, mode).map((fill) => simulate(fill, vision, severity)),
    colorjs,
  )[0];

test.each(DICHROMACIES)(
  "adapting for %s widens the narrowest gap between roles, and keeps every promise",
  (vision) => {
    const view = 1 + DICHROMACIES.indexOf(vision);
    const gaps = [...HARD_KEYS.slice(0, 8), ...randomColors(12, view)].flatMap((color) => {
      const themes = [{ color }, { color, adaptFor: vision }].map((config) => createTheme(config));
      expect(new Inspector(colorjs, 7).inspect(color, themes[1])).toEqual([]);
      return MODES.map((mode) => {
        expect(themes[1][mode].primary).toBe(themes[0][mode].primary);
        return themes.map((theme) => gapsOf(fillsOf(theme, mode), colorjs)[view]);
      });
    });
    for (const [before, after] of gaps) expect(after).toBeGreaterThanOrEqual(before);
    expect(gaps.reduce((sum, [, after]) => sum + after, 0) / gaps.length).toBeGreaterThan(7);
  },
);

test.each([
  { adaptFor: "achromatopsia" },
  { adaptFor: { type: "deuteranopia", severity: 0.5 }, contrast: "AA", harmony: "monochromatic" },
  { adaptFor: "protanopia", presets: ["shadcn"], label: "light" },
  { adaptFor: "protanopia", presets: ["daisyui"], gamut: "p3", moreContrast: 9 },
  { adaptFor: "tritanopia", colors: { cta: { from: "accent", hue: 20 }, sale: "#e11d48", info: false } },
  { adaptFor: "deuteranopia", light: { surface: "#888" }, strict: false },
])("it never narrows the gap, and breaks no pair: %j", ({ adaptFor, ...config }) => {
  const { type = adaptFor, severity } = adaptFor;
  for (const color of ["#777777", "#e50914", "#ffe629", "#03525e"]) {
    const [plain, adapted] = [false, adaptFor].map((adaptFor) => createTheme({ ...config, color, adaptFor }));
    const [before, after] = [plain, adapted].map((theme) => audit(theme).filter(({ pass }) => !pass).length);
    expect(after).toBeLessThanOrEqual(before);
    for (const mode of MODES) {
      expect(gapIn(adapted, mode, type, severity)).toBeGreaterThanOrEqual(gapIn(plain, mode, type, severity));
    }
  }
});

test("roles stay recognizable", () => {
  for (const color of randomColors(10)) {
    const [plain, adapted] = [false, "deuteranopia"].map(
      (adaptFor) => createTheme({ color, adaptFor }).light,
    );
    expect(deltaE(plain.danger, adapted.danger)).toBeLessThan(15.1);
    const [from, to] = [plain.accent, adapted.accent].map(oklch);
    if (Math.min(from.c, to.c) > 0.05) expect(hueGap(from.h, to.h)).toBeLessThan(5);
  }
});

test("a color that the user gave moves with a note, unless tokens pins it", () => {
  const given = { secondary: "#c4453a", tertiary: "#3f8f2f" };
  const config = { color: "#635bff", contrast: "AA", adaptFor: "deuteranopia" };
  const theme = createTheme({ ...config, colors: given });
  const moved = Object.keys(given).filter((role) => theme.light[role] !== given[role]);
  expect(moved.length).toBeGreaterThan(0);
  for (const token of moved) {
    expect(theme.notes).toContainEqual({
      token,
      mode: "light",
      message: expect.stringContaining("adaptFor"),
    });
  }
  const pinned = createTheme({ ...config, tokens: given, darkMode: false });
  expect(pinned.light).toMatchObject(given);
  expect(pinned.notes.map(({ message }) => message).join()).toMatch(
    /tertiary may still be hard to tell from secondary/,
  );
});

test("severity 0 changes nothing, and bad values are refused", () => {
  const { light, dark } = createTheme("teal");
  expect(createTheme({ color: "teal", adaptFor: { type: "protanopia", severity: 0 } })).toMatchObject({
    light,
    dark,
  });
  expect(refusal({ adaptFor: "deuteranopa" }).message).toMatch(/Did you mean "deuteranopia"/);
  expect(refusal({ adaptFor: { severity: 1 } }).path).toBe("adaptFor.type");
  expect(refusal({ adaptFor: { type: "tritanopia", severity: 50 } }).path).toBe("adaptFor.severity");
});
