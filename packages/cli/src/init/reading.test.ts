// What an app's colors may come from, beside its main stylesheet.
import { describe, expect, test } from "vitest";
import { contrast } from "../../../core/test/colorjs";
import { adopt, app, block, hasHueOf, mapping, ORANGE, SHADCN } from "../../test/app";
import { read, snapshot, THEMED } from "../../test/project";
import { hueproof } from "../../test/run";

describe("Tailwind's scripts are run", () => {
  test("a ramp in an @config follows color, with the steps that no class has yet, and its dark mode is kept", async () => {
    const config = `const sea = { 100: "#dbeafe", 600: "#0369a1", 700: "#075985" };
      module.exports = { darkMode: ["selector", "[data-mode=dark]"], theme: { extend: { colors: { sea } } } };`;
    app('@config "../tailwind.config.cjs";\n', '<button class="bg-sea-600 text-white">Go</button>', {
      "tailwind.config.cjs": config,
    });
    const { theme, stderr } = await adopt();
    expect(theme.config).toMatchObject({ color: "#0369a1", darkMode: "class", modeAttribute: "data-mode" });
    const redeclared = [...read("src/app.css").matchAll(/--color-sea-(\d+): var\(--color-(.*)\);/g)];
    expect(Object.fromEntries(redeclared.map(([, step, token]) => [step, theme.light[token]]))).toEqual({
      100: "#dbeafe",
      600: "#0369a1",
      700: "#075985",
    });
    expect(stderr).toContain("1 of 1 use");
    expect(read("tailwind.config.cjs")).toBe(config);
  });

  test("beside shadcn/ui, a color of the config's stays the app's, though the theme has one of that name", async () => {
    app(
      `@config "../tailwind.config.js";\n${block(":root", { primary: "#7e22ce" })}`,
      '<p class="text-success">Paid</p>',
      {
        ...SHADCN,
        "tailwind.config.js": 'export default { theme: { extend: { colors: { success: "#116329" } } } };',
      },
    );
    expect((await adopt()).theme.output.roles).not.toContain("success");
  });

  test("a plugin's variable is the brand, and what the plugin prints is not in the diff", async () => {
    app(
      '@plugin "./kit.ts";\n',
      '<button class="bg-(--kit-action) text-white" style="background: var(--kit-action)">Go</button>',
      {
        "src/kit.ts":
          'export default ({ addBase }: any) => { console.log("Kit 2"); addBase({ ":root": { "--kit-action": "#7e22ce" } }) }',
      },
    );
    expect((await hueproof("init --dry-run")).stdout).not.toContain("Kit 2");
    expect((await adopt()).theme.config).toMatchObject({
      color: "#7e22ce",
      aliases: { "kit-action": "token(brand-700)" },
    });
  });

  test.each([
    ['@plugin "./kit.js";', /from .\/kit.js, but it could not be run \(no license key\)/],
    ['@import "@acme/ui/colors";', /from @acme\/ui\/colors, but it is not installed/],
  ])("where %s cannot be read, that is the reason given", async (css, message) => {
    app(css, "", { "src/kit.js": 'throw new Error("no license key");' });
    const before = snapshot();
    expect(await hueproof("init -y --apply")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(snapshot()).toEqual(before);
  });
});

describe("a theme in a file that the app swaps in", () => {
  const LIGHT = { background: "#faf9f5", primary: "#305880", input: "#8a8a8a" };
  const theme = (background, primary) => block(":root", { background, primary, input: "#777" });
  const swapping = () =>
    app(block(":root", LIGHT) + mapping(LIGHT), '<a class="text-primary dark:font-bold">More</a>', {
      ...SHADCN,
      "src/looks/night.css": theme("#1d1f23", "#6fa3d8"),
      "src/looks/sepia.css": theme("#f5ede4", "#7a4a21"),
      "src/looks/unused.css": theme("#fff", "#6fa3d8"),
      "src/look.ts":
        'import night from "./looks/night.css?raw";\nconst sepia = "/looks/sepia.css";\n// import "./looks/unused.css";',
    });

  test("keeps its own text color, and follows color if it is the app's dark mode", async () => {
    swapping();
    const { under } = await adopt();
    for (const name of ["night", "sepia"])
      expect(read(`src/looks/${name}.css`)).toMatch(
        /--primary-text: var\(--primary\);.*--input-background: var\(--input\)/s,
      );
    const [, step] = /--primary: var\(--color-(.*), #6fa3d8\);/.exec(read("src/looks/night.css"));
    expect(hasHueOf(under(ORANGE).light[step], ORANGE)).toBe(true);
    expect(contrast(under(ORANGE).light[step], "#1d1f23")).toBeCloseTo(contrast("#6fa3d8", "#1d1f23"), 0);
    expect(read("src/looks/sepia.css")).toContain("--primary: #7a4a21");
    expect(read("src/looks/unused.css")).toBe(theme("#fff", "#6fa3d8"));
  });

  test("is not overruled by the system, which still turns the app's dark: classes on", async () => {
    swapping();
    expect((await adopt()).theme.output.darkMode).toBe(false);
    expect(read("src/app.css")).toBe(
      `${THEMED}\n@custom-variant dark (@media (prefers-color-scheme: dark));\n`,
    );
  });
});

test("a dark mode under a name of the app's own follows color", async () => {
  const css = (day, night) => block(":root", { link: day }) + block("body.night-mode", { link: night });
  app(`${css("#6d28d9", "#c4b5fd")}.button { background: var(--link) }`, "");
  await adopt();
  expect(read("src/app.css")).toContain(css("var(--color-brand-700)", "var(--color-brand-300)"));
});
