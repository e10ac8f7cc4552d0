import { describe, expect, test } from "vitest";
import { colorjs, contrast } from "../../test/colorjs";
import { distance, Inspector } from "../../test/promises";
import { CUBE_EDGES, GRAYS, randomColors } from "../../test/samples";
import { audit, createTheme } from "..";

const RANDOM = randomColors(20_000);

describe.each([
  ["AAA", 7],
  ["AA", 4.5],
] as const)("at %s", (level, ratio) => {
  test("no promise is broken for random colors, the grays and the edges of sRGB", () => {
    const inspector = new Inspector(colorjs, ratio);
    const faults = [...RANDOM, ...GRAYS, ...CUBE_EDGES].flatMap((color) =>
      inspector.inspect(color, createTheme({ color, contrast: level })).map((fault) => `${color} ${fault}`),
    );
    expect(faults.slice(0, 10)).toEqual([]);
  });

  test("the brand survives", () => {
    const moves = RANDOM.map((color) => {
      const { primary } = createTheme({ color, contrast: level }).light;
      return primary === color ? 0 : distance(colorjs.oklab(color), colorjs.oklab(primary));
    }).sort((a, b) => a - b);
    expect(moves.filter((move) => move === 0).length / moves.length).toBeGreaterThanOrEqual(
      level === "AA" ? 1 : 0.58,
    );
    expect(moves[moves.length * 0.95]).toBeLessThanOrEqual(14);
  });
});

test.each([1, 3, 8.5, 10])("no color throws at %d:1", (ratio) => {
  for (const color of [...RANDOM.slice(0, 300), "#000000", "#ffffff", "#777777"]) {
    const inspector = new Inspector(colorjs, ratio);
    const faults = inspector.inspect(color, createTheme({ color, contrast: ratio }));
    expect(
      faults.filter((fault) => / has (text|label|edge|darkFill) /.test(fault)),
      color,
    ).toEqual([]);
  }
});

describe("audit", () => {
  test("measures what colorjs.io does", () => {
    const theme = createTheme("#e50914");
    const rows = audit(theme);
    expect(rows).toHaveLength(2 * (23 * 23 + 9 * 3 + 9 * 17 + 1) + 9);
    for (const { mode, foreground, background, ratio, pass } of rows) {
      expect(ratio / contrast(theme[mode][foreground], theme[mode][background])).toBeCloseTo(1, 3);
      expect(pass).toBe(true);
    }
  });

  test("reads the strings, and so finds a value that was changed", () => {
    const theme = createTheme("#4338ca");
    theme.dark["primary-foreground"] = "#777777";
    expect(audit(theme).filter(({ pass }) => !pass)).toMatchObject(
      ["primary", "primary-hover", "primary-active", "primary-gradient"].map((background) => ({
        mode: "dark",
        background,
        required: 7,
      })),
    );
  });
});
