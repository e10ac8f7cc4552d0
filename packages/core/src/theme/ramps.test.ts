import { describe, expect, test } from "vitest";
import { colorjs, contrast } from "../../test/colorjs";
import { GRAYS, randomColors } from "../../test/samples";
import { audit, createTheme, deserializeTheme, serializeTheme, toCss } from "..";

const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];
const cross = (texts, backgrounds) => texts.flatMap((text) => backgrounds.map((under) => [text, under]));
/** 0 is white. */
const PAIRS = [
  ...cross([700, 800, 900, 950], [0, 50, 100]),
  ...cross([50, 100, 200, 300], [900]),
  ...cross([50, 100, 200, 300, 400], [950]),
];
const failures = (theme) => audit(theme).filter(({ pass }) => !pass);

describe("ramps.at", () => {
  test.each(STEPS)("pins the brand to %d, in order, with a note for each pair that cannot hold", (at) => {
    for (const color of [...randomColors(250, at), ...GRAYS.filter((_, i) => i % 15 === 0)]) {
      const { light, notes } = createTheme({ color, ramps: { at } });
      const step = (name) => light[`primary-${name}`] ?? "#fff";
      expect(step(at)).toBe(color);
      const ys = STEPS.map((name) => colorjs.luminance(step(name)));
      expect(ys, color).toEqual(ys.toSorted((a, b) => b - a));
      if (colorjs.luminance(color) > 0.01 && colorjs.luminance(color) < 0.85)
        expect(new Set(ys).size, color).toBe(11);
      for (const [text, under] of PAIRS.filter(([text, under]) => contrast(step(text), step(under)) < 4.5)) {
        const [lighter, darker] = [Math.min(text, under), Math.max(text, under)];
        // Order keeps both steps on their side of the pin, so this bounds the pair, less the room for the steps between.
        const best = contrast(lighter >= at ? color : "#fff", darker <= at ? color : "#000");
        expect(best, `${color} ${text} on ${under}`).toBeLessThan(5.6);
        expect(notes).toContainEqual({
          token: `primary-${text}`,
          mode: "light",
          message: expect.stringContaining("ramps.at"),
        });
      }
    }
  });

  test("a pair that is noted leaves the contract, also once the theme is stored", () => {
    const theme = deserializeTheme(serializeTheme(createTheme({ color: "#ffe629", ramps: { at: 700 } })));
    expect(theme.contract.waived).toContain("light: primary-700 on primary-50");
    expect(failures(theme)).toEqual([]);
    theme.light["primary-800"] = "#cccccc";
    expect(failures(theme)).toHaveLength(2);
  });

  test("leaves the other roles alone", () => {
    const [pinned, free] = [{ at: 500 }, {}].map((ramps) => createTheme({ color: "#0c1445", ramps }).light);
    for (const step of STEPS) expect(pinned[`accent-${step}`]).toBe(free[`accent-${step}`]);
  });
});

describe("a step that the user sets", () => {
  test("is a note if its pair cannot hold", () => {
    const theme = createTheme({ color: "#4338ca", tokens: { "info-700": "#aaaaaa" } });
    expect(theme.light["info-700"]).toBe("#aaaaaa");
    expect(theme.notes[0]).toMatchObject({
      token: "info-700",
      message: expect.stringContaining("tokens.info-700"),
    });
    expect(failures(theme)).toEqual([]);
  });

  test("may derive from its partner", () => {
    const tokens = { "primary-100": { from: "primary-800", lightness: 0.55 } };
    expect(failures(createTheme({ color: "#4338ca", tokens }))).toEqual([]);
  });
});

test("a theme from before the ramp's pairs is audited without them", () => {
  const { contract, ...old } = createTheme("#4338ca");
  old.light["warning-700"] = "#aaaaaa";
  expect(failures(old)).toEqual([]);
  expect(failures({ ...old, contract })).toHaveLength(2);
});

describe("foreground-subtle", () => {
  test.each([3, 4.5, 7, 10])("is AA when text is at %d:1", (ratio) => {
    const theme = createTheme({ color: "#4338ca", contrast: ratio });
    for (const tokens of [theme.light, theme.dark]) {
      const quiet = Object.keys(tokens).filter((name) => /^surface|-soft/.test(name));
      const least = Math.min(...quiet.map((name) => contrast(tokens["foreground-subtle"], tokens[name])));
      expect(least).toBeGreaterThan(4.5);
      expect(least).toBeLessThan(4.7);
    }
  });

  test.each([
    { tokens: { "foreground-subtle": "#cccccc" } },
    { colors: { "foreground-subtle": "#cccccc" } },
    { scales: { foreground: { keys: ["#cccccc"], tones: { subtle: 82 } } } },
    { tokens: { faint: "#cccccc" }, rename: { faint: "foreground-subtle" } },
    { vars: { "color-foreground-subtle": "#cccccc" } },
  ])("keeps the meaning that %j gives it", (config) => {
    const theme = createTheme({ color: "#4338ca", darkMode: false, ...config });
    const declarations = toCss(theme).match(/--color-foreground-subtle: .*/g);
    expect(new Set(declarations.join().match(/#\w+/g))).toEqual(new Set(["#cccccc"]));
    expect(theme.notes).toEqual([]);
    expect(failures(theme)).toEqual([]);
  });
});
