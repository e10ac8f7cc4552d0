// After init, `color` alone rebrands an app; and where init would have to guess, it writes nothing.
import { describe, expect, test } from "vitest";
import { contrast, deltaE, hueGap, oklch } from "../../../core/test/colorjs";
import { adopt, app, BLACK, block, GREEN, hasHueOf, mapping, ORANGE, SHADCN } from "../../test/app";
import { read, snapshot, THEMED, writtenTheme } from "../../test/project";
import { hueproof } from "../../test/run";

describe("an app with no tokens", () => {
  const BODY = `<button class="bg-emerald-700 text-white hover:bg-emerald-800">Join</button>
    <a class="text-emerald-700 dark:text-emerald-400" href="/">Terms</a>
    <p class="bg-red-600 text-white">Error: the card failed</p><p class="text-red-700">Delete</p><p class="text-red-700">Required</p>
    <svg><path fill="#047857"/></svg><p class="text-teal-800">Note</p>`;

  test("gets its palette listed, and is told what does not follow", async () => {
    app("", BODY);
    const { stderr, theme, under } = await adopt();
    expect(theme.config).toMatchObject({
      color: "#007a55",
      palettes: { emerald: "primary" },
      lean: true,
      darkMode: "media",
    });
    expect(Object.keys(theme.config.palettes)).toEqual(["emerald"]);
    expect(read("src/app.css")).toBe(THEMED);
    expect(hasHueOf(under(ORANGE).light["emerald-700"], ORANGE)).toBe(true);
    expect(stderr).toMatch(/4 of 5 uses.*--color-teal: 1 use.*index.html:7\n/s);
    expect(read("hueproof.config.mjs")).toMatch(/\/\/ .*take its hue.\n {2}palettes/);
  });

  test("is rebranded at once by --color", async () => {
    app("", BODY);
    expect(hasHueOf((await adopt("--color #635bff")).theme.light["emerald-700"], "#635bff")).toBe(true);
  });

  test("moves its own ramp into the config, whatever its name", async () => {
    const ramp = { "color-ocean-25": "#f2f7ff", "color-ocean-500": "#465fff", "color-ocean-600": "#3641f5" };
    app(
      block("@theme", { ...ramp, "color-gray-500": "#667085", "color-success-500": "#12b76a" }),
      '<button class="bg-ocean-500 text-white">Go</button>',
    );
    const { theme } = await adopt();
    expect(theme.config.palettes).toEqual({
      ocean: { role: "primary", steps: { 25: "#f2f7ff", 500: "#465fff", 600: "#3641f5" } },
    });
    expect(read("src/app.css")).toBe(
      THEMED + block("@theme", { "color-gray-500": "#667085", "color-success-500": "#12b76a" }),
    );
  });

  test.each([
    [
      "two colors that vie",
      "",
      '<button class="bg-blue-600 text-white">A</button><button class="bg-pink-600 text-white">B</button>',
      "",
      /could be --color-blue-600.* or --color-pink-600/,
    ],
    [
      "only a status color",
      "",
      '<p class="bg-red-600 text-white">Error</p>',
      "",
      /index.html, and none is plainly its brand/,
    ],
    ["literal colors", "a { color: #646cff }", "", "", /src\/app.css/],
    ["a plugin that may bring colors", '@plugin "acme-kit/plugin";', "", "", /from acme-kit\/plugin/],
    ["a kit that has no preset", "", "", "@mantine/core", /no preset for .*@mantine\/core/],
  ])("with %s, gets no stand-in", async (_name, css, body, packages, message) => {
    app(css, body, {}, packages);
    const before = snapshot();
    for (const flags of ["-y", "-y --apply"]) {
      const { code, stderr } = await hueproof(`init ${flags}`);
      expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
      expect(stderr).toContain("--color");
    }
    expect(snapshot()).toEqual(before);
  });

  test.each(["host.attachShadow({})", '<div class="card light">'])("with %s is not lean", async (text) => {
    app("", "", { "src/part.jsx": text });
    await hueproof("init -y");
    expect(writtenTheme().config).not.toHaveProperty("lean");
  });
});

describe("an app with variables of its own", () => {
  test("has its brand found by its use, and the rest left", async () => {
    const colors = {
      background: "#fffbe8",
      foreground: "#000",
      loud: "#a3e636",
      "loud-foreground": "#000",
      border: "#000",
      ring: "#000",
    };
    app(
      block(":root", colors) + mapping(colors),
      '<button class="border-2 border-border bg-loud text-loud-foreground">Join</button>',
      SHADCN,
    );
    const { theme, under } = await adopt();
    expect(read("src/app.css")).toBe(
      THEMED + block(":root", { ...colors, loud: "var(--color-brand-200)" }) + mapping(colors),
    );
    expect([theme.config.color, theme.light["brand-200"], theme.config.presets]).toEqual([
      "#a3e636",
      "#a3e636",
      undefined,
    ]);
    for (const color of [ORANGE, BLACK])
      expect(contrast(under(color).light["brand-200"], "#000")).toBeGreaterThan(7);
  });

  test("has a package's variant and brand read, and nothing gets worse", async () => {
    const styles = `@custom-variant dark (&:where(.dark, .dark *));\n${block("@theme", { "color-primary": "#0f766e" })}`;
    app(
      '@import "acme-styles";\n',
      '<main class="bg-white dark:bg-black"><p class="bg-white text-primary">Link</p></main>',
      {
        "node_modules/acme-styles/package.json": '{ "style": "index.css" }',
        "node_modules/acme-styles/index.css": styles,
        "src/main.js": 'document.documentElement.classList.add("dark");',
      },
    );
    const { stderr, theme } = await adopt();
    expect(theme.config).toMatchObject({ color: "#0f766e", darkMode: "class", rename: { primary: "theme" } });
    expect(stderr).toMatch(/1 of 1 use.* 0 fail \(before: 0\)/s);
    expect(read("node_modules/acme-styles/index.css")).toBe(styles);
  });

  const THEMES =
    block('[data-theme="mint"]', { background: "#fff", primary: "#0f766e" }) +
    block('[data-theme="plum"]', { background: "#fff", primary: "#e9b8f0" }) +
    mapping({ background: 0, primary: 0 });
  const LINKS = '<main data-theme="plum" class="bg-background"><a class="text-primary">Faint</a></main>';

  test("keeps themes that are all under names, and like is compared with like", async () => {
    app(THEMES, LINKS, SHADCN);
    expect(await hueproof("init -y --apply")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("Those themes stay yours"),
    });
    const { stderr, theme } = await adopt("--color navy");
    expect(read("src/app.css")).toBe(THEMED + THEMES);
    // No class of the app's is the theme's.
    expect(theme.output.names).toMatchObject({ primary: "theme", "primary-text": "theme-text" });
    expect(stderr).toMatch(/([1-9]) fail \(before: \1\)/);
  });

  test("gives up the theme that it starts with, and keeps the others whole", async () => {
    app(THEMES, LINKS, { ...SHADCN, "src/theme.ts": 'export const DEFAULT_THEME = "mint";' });
    expect((await adopt()).theme.config).toMatchObject({ color: "#0f766e", presets: ["shadcn"] });
    expect(read("src/app.css")).not.toContain("mint");
    expect(read("src/app.css")).toContain(
      "--primary-text: var(--primary);\n  --primary-border: var(--primary);\n  --primary: #e9b8f0;",
    );
  });

  test("has those in a component's global style read, and keeps its white label and its dead classes", async () => {
    const styles = (hover) =>
      `---\n// é\n---\n<style is:inline>\n  :root { --site-main: #1d4ed8; --site-hover: ${hover}; }\n</style>\n<p>Text</p>\n`;
    app(
      block("@theme", { "color-primary": "var(--site-main)" }),
      '<button class="bg-primary text-white">Go</button><p class="bg-secondary/30">A</p>',
      {
        "src/Styles.astro": styles("#1e3a8a"),
      },
    );
    const { theme, under } = await adopt();
    expect(read("src/Styles.astro")).toBe(
      styles("var(--color-brand-900)").replace("#1d4ed8", "var(--color-brand-700)"),
    );
    expect(theme.output.roles).not.toContain("secondary");
    for (const mode of ["light", "dark"])
      expect(contrast(under("#ffe629")[mode].primary, "#fff")).toBeGreaterThan(4.5);
  });

  const HERO = [
    block("@theme", { "color-primary": "#7dd3fc" }),
    '<p class="bg-black text-primary">On a hero</p>',
  ];

  test("keeps them, and still follows color, if text that passed would fail under the theme's", async () => {
    app(...HERO);
    const { stderr, theme, under } = await adopt();
    expect(stderr).toMatch(
      /variables stay.*index.html:4 {2}text-primary on bg-black.* 0 fail \(before: 0\)/s,
    );
    expect(read("src/app.css")).toBe(THEMED + block("@theme", { "color-primary": "var(--color-brand-300)" }));
    expect(theme.light["brand-300"]).toBe("#7dd3fc");
    expect(hasHueOf(under(GREEN).light["brand-300"], GREEN)).toBe(true);
  });

  test("is not edited unasked under a config that makes text fail, and the config outlives the asking", async () => {
    app(...HERO);
    await hueproof("init -y");
    const before = snapshot();
    expect(await hueproof("init --apply")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(
        /would fail:\n {2}index.html:4 {2}text-primary on bg-black.*--allow-failing/s,
      ),
    });
    expect(snapshot()).toEqual(before);
    expect(await hueproof("init --apply --allow-failing")).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/[12] fail \(before: 0\)/),
    });
    expect(snapshot()["hueproof.config.mjs"]).toBe(before["hueproof.config.mjs"]);
  });

  test("has Tailwind's palette of its brand's hue follow too, unless that hue is a signal", async () => {
    const body = (name) =>
      `<a class="bg-primary text-white">Go</a><i class="bg-${name}-100 text-${name}-800">New</i>`;
    app(block("@theme", { "color-primary": "#0a5ce6" }), body("blue"));
    const { theme, under } = await adopt();
    expect(deltaE(theme.light["blue-800"], "oklch(42.4% 0.199 265.638)")).toBeLessThan(0.5);
    expect(hasHueOf(under(ORANGE).light["blue-800"], ORANGE)).toBe(true);
    app(block("@theme", { "color-primary": "#17753a" }), body("green"));
    expect((await adopt()).theme.light).not.toHaveProperty("green-800");
  });

  test("with slate buttons and a color that it calls its brand has that color taken, and no blue", async () => {
    const colors = { "color-primary": "#0f172a", "color-brand": "#00e6ca", "color-focus": "#1982fc" };
    app(block("@theme", colors), '<a class="bg-primary text-white">Go</a><hr class="bg-brand">', SHADCN);
    expect((await adopt()).theme.config.color).toBe("#00e6ca");
    expect(read("src/app.css")).toBe(
      THEMED + block("@theme", { ...colors, "color-brand": "var(--color-brand-200)" }),
    );
    app(block("@theme", colors), '<a class="bg-primary text-white">Go</a>', SHADCN);
    expect((await adopt()).theme.config.color).toBe("#0f172a");
    expect(read("src/app.css")).toContain("--color-focus: #1982fc");
  });

  test("says why it cannot count what follows color, if its config takes no other brand", async () => {
    const config = { color: "#fff9c4", darkMode: false, tokens: { surface: { from: "brand" } } };
    app(block("@theme", { "color-brand": "#ffe629" }), "", {
      "hueproof.config.json": JSON.stringify(config),
    });
    expect((await hueproof("init --apply")).stderr).toMatch(
      /could not be counted.*with color: "#\w{6}", tokens.surface/,
    );
  });
});

describe("a shadcn/ui app", () => {
  const LIGHT = {
    background: "#f3faf4",
    foreground: "#10241a",
    primary: "#15803d",
    "primary-foreground": "#f0fdf4",
    accent: "#c9f2d4",
    "accent-foreground": "#14532d",
    muted: "#f4f4f5",
    ring: "#15803d",
    "chart-1": "#2aa35a",
    destructive: "#b91c1c",
  };
  const DARK = {
    background: "#0c1a11",
    foreground: "#e7f5eb",
    primary: "#4ade80",
    "primary-foreground": "#052e16",
    accent: "#17402a",
    "accent-foreground": "#bbf7d0",
    muted: "#27272a",
    ring: "#22c55e",
    "chart-1": "#86efac",
    destructive: "#f87171",
  };

  test("keeps each color that passes, and none of its green once color changes", async () => {
    app(
      block(":root", LIGHT) + block(".dark", DARK) + mapping(LIGHT),
      '<button class="bg-primary text-primary-foreground hover:bg-primary/90">Go</button>',
      SHADCN,
    );
    const { theme, under } = await adopt();
    for (const [mode, colors] of Object.entries({ light: LIGHT, dark: DARK })) {
      for (const [token, color] of Object.entries(colors)) {
        expect(deltaE(theme[mode][token], color), `${mode} ${token}`).toBeLessThan(1);
        for (const brand of [ORANGE, BLACK])
          expect(hasHueOf(under(brand)[mode][token], GREEN), `${brand} ${mode} ${token}`).toBe(false);
      }
      for (const token of ["primary", "accent", "ring"])
        expect(hasHueOf(under(ORANGE)[mode][token], ORANGE)).toBe(true);
      expect(under(ORANGE)[mode].muted).toBe(theme[mode].muted);
    }
  });

  test("keeps an orange destructive under a black label, and its gray text", async () => {
    const colors = {
      background: "#dcdcdc",
      foreground: "#222222",
      primary: "#9f1d20",
      "primary-foreground": "#ffffff",
      destructive: "#ff8418",
      "destructive-foreground": "#000000",
    };
    app(
      block(":root", colors) + mapping(colors),
      '<button class="bg-destructive text-destructive-foreground">Delete</button>',
      SHADCN,
    );
    const { light } = (await adopt()).theme;
    for (const [token, color] of Object.entries(colors))
      expect(deltaE(light[token], color), token).toBeLessThan(1);
  });

  test("keeps all its variables where the theme's would make text fail, and is not then told to add the preset", async () => {
    const [light, dark] = [
      { background: "#ffffff", primary: "#1d4ed8" },
      { background: "#000000", primary: "#1d4ed8" },
    ];
    const css = (more) =>
      block(":root", { ...light, ...more }) + block(".dark", { ...dark, ...more }) + mapping(light);
    app(css(), '<div class="dark"><p class="bg-white text-primary">On a card</p></div>', SHADCN);
    expect((await adopt()).stderr).toMatch(/variables stay.* 0 fail/s);
    expect(read("src/app.css")).toBe(THEMED + css({ primary: "var(--color-brand-700)" }));
    expect((await hueproof("init --apply")).stderr).not.toContain("presets");
  });

  test("keeps chart colors that would merge if each moved until it passed", async () => {
    const charts = {
      "chart-1": "#1d4ed8",
      "chart-2": "#b45309",
      "chart-3": "#a4a4a4",
      "chart-4": "#e4e4e4",
      "chart-5": "#555555",
    };
    app(
      block(":root", { background: "#fff", primary: "#000", ...charts }),
      '<hr class="bg-chart-4">',
      SHADCN,
    );
    const { light } = (await adopt()).theme;
    for (const [token, color] of Object.entries(charts))
      expect(deltaE(light[token], color), token).toBeLessThan(1);
  });

  test("in black and white has each twin of its fill follow color, in dark mode too", async () => {
    const colors = (page, fill) => ({ background: page, primary: fill, "sidebar-primary": fill });
    app(block(":root", colors("#fff", "#000")) + block(".dark", colors("#000", "#fff")), "", SHADCN);
    const { theme, under } = await adopt();
    expect(deltaE(theme.dark["sidebar-primary"], "#fff")).toBeLessThan(1);
    expect(hasHueOf(under(ORANGE).dark["sidebar-primary"], ORANGE)).toBe(true);
  });

  test("gets a white label on a blue that needs only a small move for it", async () => {
    app(block(":root", { background: "#ffffff", primary: "#0485f7" }), "", SHADCN);
    expect((await adopt()).theme.light["primary-foreground"]).toBe("#ffffff");
  });

  test("moves a fill that fails under the white that is written on it", async () => {
    const colors = { background: "#ffffff", primary: "#18181b", destructive: "#ef4444" };
    app(
      block(":root", colors) + mapping(colors),
      '<button class="bg-destructive text-white hover:bg-destructive/90">Delete</button>',
      SHADCN,
    );
    const { theme, stderr } = await adopt();
    expect(contrast(theme.light.destructive, "#fff")).toBeGreaterThan(4.5);
    expect(stderr).toMatch(/ 0 fail \(before: [12]\)/);
  });

  test("moves a fill that fails under its label, in its own hue", async () => {
    const colors = {
      background: "#ffffff",
      primary: "#18181b",
      destructive: "#ef4444",
      "destructive-foreground": "#fafafa",
    };
    app(block(":root", colors) + mapping(colors), "", SHADCN);
    const { light } = (await adopt()).theme;
    expect(light["destructive-foreground"]).toBe("#fafafa");
    expect(contrast(light.destructive, "#fafafa")).toBeGreaterThan(4.5);
    expect(hueGap(oklch(light.destructive).h, oklch("#ef4444").h)).toBeLessThan(10);
  });
});
