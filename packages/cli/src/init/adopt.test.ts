import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { audit, createTheme } from "@hueproof/core";
import Color from "colorjs.io";
import { describe, expect, test } from "vitest";
import { randomColors } from "../../../core/test/samples";
import { project, read, snapshot, TAILWIND, THEMED, VITE, writtenTheme } from "../../test/project";
import { hueproof } from "../../test/run";
import { Drafts } from "./drafts";
import { applyEdits } from "./journal";

const distance = (a, b) => new Color(a).deltaEOK(new Color(b)) * 100;

const viteApp = (css, more = {}) =>
  project("vite @tailwindcss/vite", { "vite.config.ts": VITE, "src/app.css": css, ...more });

const SHADCN = { "components.json": '{ "tailwind": { "css": "src/app.css" } }' };

const LIGHT = {
  background: "#fffdf8",
  primary: "#7c3aed",
  card: "#ffffff",
  muted: "#f3eee4",
  "muted-foreground": "#8a8378",
};
const DARK = {
  background: "#14101c",
  primary: "#c4b5fd",
  card: "#1f1a2b",
  muted: "#2b2538",
  "muted-foreground": "#a8a0b8",
};

const block = (head, colors, spell = (color) => color) =>
  `${head} {\n${Object.entries(colors)
    .map(([name, color]) => `  --${name}: ${spell(color)};\n`)
    .join("")}}\n`;

const mapping = (wrap = (value) => value) =>
  block(
    "@theme inline",
    Object.fromEntries(Object.keys(LIGHT).map((name) => [`color-${name}`, wrap(`var(--${name})`)])),
  );

const spellIn = (space) => (color) => new Color(color).to(space).toString();

describe("a shadcn/ui app", () => {
  test.each([
    ["hex", undefined, undefined],
    ["oklch", spellIn("oklch"), undefined],
    ["raw HSL", (color) => spellIn("hsl")(color).slice(4, -1), (value) => `hsl(${value})`],
  ])("in %s keeps its colors, with its failing pairs mended", async (_, spell, wrap = (value) => value) => {
    viteApp(
      [TAILWIND, block(":root", LIGHT, spell), block(".dark", DARK, spell), mapping(wrap)].join("\n"),
      SHADCN,
    );
    const { stderr } = await hueproof("init -y --apply");
    const theme = writtenTheme();
    expect(read("src/app.css")).toBe(THEMED);
    expect(theme.config).toMatchObject({
      color: "#7c3aed",
      contrast: "AA",
      label: "natural",
      presets: ["shadcn"],
    });
    expect(theme.config).not.toHaveProperty("darkMode");
    for (const [mode, colors] of Object.entries({ light: LIGHT, dark: DARK })) {
      for (const name of ["background", "card", "muted"])
        expect(distance(wrap(theme[mode][name]), colors[name])).toBeLessThan(1);
      expect(distance(wrap(theme[mode].primary), colors.primary)).toBeLessThan(5.5);
      expect(
        Color.contrastWCAG21(wrap(theme[mode]["muted-foreground"]), wrap(theme[mode].muted)),
      ).toBeGreaterThan(4.5);
    }
    expect(stderr).toMatch(
      /muted-foreground +#8a8378 → #\w{6} [\d.]+ ΔE.*Contrast check: no text could be measured/s,
    );
  });

  test("keeps any brand within 5.5 ΔE", async () => {
    const { write } = viteApp("", SHADCN);
    for (const primary of ["#3b82f6", "#ef4444", "#ec4899", ...randomColors(12, 18)]) {
      write({ "src/app.css": TAILWIND + block(":root", { ...LIGHT, primary }) });
      await hueproof("init -y --force");
      const theme = writtenTheme();
      expect(distance(theme.light.primary, primary), primary).toBeLessThanOrEqual(5.5);
      expect(Color.contrastWCAG21(theme.light.primary, theme.light["primary-foreground"])).toBeGreaterThan(
        4.5,
      );
    }
  }, 60_000);

  test("loses only what the theme supplies, from an imported file too, and keeps its bytes' encoding", async () => {
    const lines = [
      ["/* Tokens, für alle */", "@layer base {", "\t:root {", "\t\t/* Shape */"],
      ["\t\t--radius: 1rem;", "\t\t--primary: #7c3aed;", "\t\t--card: white;"],
      ["\t\t--success: green; /* ours */", "\t\t--ring: color-mix(in srgb, red, blue);", "\t}"],
      ["", "\t.dark {", "\t\t--primary: #c4b5fd;", "\t}"],
      ["}", "@theme inline {", "\t--font-sans: Inter;", "\t--radius-md: calc(var(--radius) - 2px);"],
      ["\t--color-primary: var(--primary);"],
      ["\t--color-success: var(--success);", "}", ""],
    ];
    const encode = (groups) => Buffer.from(`\ufeff${groups.flat().join("\r\n")}`, "utf16le");
    viteApp(`${TAILWIND}@import "./tokens.css";\n`, { ...SHADCN, "src/tokens.css": encode(lines) });
    await hueproof("init -y --apply");
    expect(snapshot()["src/tokens.css"]).toBe(
      encode(lines.filter((_, index) => index % 2 === 0)).toString("latin1"),
    );
    const { output } = writtenTheme();
    expect(output.vars).toMatchObject({ radius: "1rem", "radius-xl": "0.75rem" });
    expect(output.roles).not.toContain("success");
  });

  test("gets a config that takes another brand later", async () => {
    const labels = {
      "primary-foreground": "#7a5c00",
      "sidebar-primary": "#ffe629",
      "sidebar-primary-foreground": "#ffe629",
    };
    viteApp(TAILWIND + block(":root", { ...LIGHT, primary: "#ffe629", ...labels }), SHADCN);
    await hueproof("init -y");
    for (const color of ["navy", "#777", "#e50914"]) {
      const { light } = createTheme({ ...writtenTheme().config, color });
      expect(Color.contrastWCAG21(light.primary, light["primary-foreground"])).toBeGreaterThan(4.5);
    }
  });

  test("text follows a scope that sets the fill", async () => {
    viteApp(`${TAILWIND}${block(":root", LIGHT)}.ocean {\n  --primary: teal;\n}\n`, SHADCN);
    await hueproof("init -y --apply");
    expect(read("src/app.css")).toBe(
      `${THEMED}.ocean {\n  --primary-text: var(--primary);\n  --primary-border: var(--primary);\n  --primary: teal;\n}\n`,
    );
  });

  test("takes a new color, and keeps its page", async () => {
    viteApp(TAILWIND + block(":root", LIGHT), SHADCN);
    await hueproof("init -y navy --apply");
    expect(writtenTheme().config).toMatchObject({
      color: "navy",
      presets: ["shadcn"],
      light: { surface: "#fffdf8" },
    });
    expect(writtenTheme().config).not.toHaveProperty("contrast");
    expect(read("src/app.css")).toBe(THEMED);
  });

  test("-y writes only the config and --dry-run nothing, and --apply then does the rest", async () => {
    viteApp(TAILWIND + block(":root", LIGHT), SHADCN);
    const before = snapshot();
    expect((await hueproof("init --dry-run")).stdout).toMatch(
      /\+\+\+ b\/src\/app.css.*^- {2}--primary: #7c3aed;/ms,
    );
    expect(snapshot()).toEqual(before);
    expect((await hueproof("init -y")).stderr).toMatch(/delete these variables.*--background, --primary/s);
    expect(snapshot()).toEqual({ ...before, "hueproof.config.mjs": expect.any(String) });
    await hueproof("init --apply");
    expect(read("src/app.css")).toBe(THEMED);
  });
});

describe("a daisyUI app", () => {
  const stock = (name) => ({
    [`node_modules/daisyui/theme/${name}.css`]: read(
      fileURLToPath(new URL(`../../../../e2e/node_modules/daisyui/theme/${name}.css`, import.meta.url)),
    ),
  });
  const own = (name, options, colors) =>
    block(`@plugin "daisyui/theme"`, colors).replace("{", `{\n  name: "${name}";\n  ${options};`);

  test.each([
    ["light", "dark"],
    ["cupcake", "dracula"],
    ["retro", "coffee"],
  ])("keeps the built-in %s and %s", async (light, dark) => {
    const themes = { ...stock(light), ...stock(dark) };
    viteApp(`${TAILWIND}@plugin "daisyui" { themes: ${light} --default, ${dark} --prefersdark; }\n`, themes);
    await hueproof("init -y");
    const theme = writtenTheme();
    for (const [index, css] of Object.values(themes).entries()) {
      for (const [, name, color] of css.matchAll(
        /--color-(base-100|primary|secondary|accent|neutral|error): (.*);/g,
      ))
        expect(
          distance(theme[index ? "dark" : "light"][name], new Color(color).toGamut("srgb")),
          name,
        ).toBeLessThan(5.5);
    }
    expect(theme.output.darkMode).toBe("auto");
  });

  test("gives up its theme blocks, and one that it switches to by name becomes a named theme", async () => {
    const day = own("day", "default: true", {
      "color-base-100": "#fffdf8",
      "color-primary": "#0f766e",
      "radius-box": "2rem",
    });
    const dusk = own("dusk", "color-scheme: dark", {
      "color-base-100": "#1a1025",
      "color-primary": "#f0abfc",
    });
    viteApp(`${TAILWIND}@plugin "daisyui" { themes: false; }\n\n${day}\n${dusk}`);
    await hueproof("init -y --apply");
    const theme = writtenTheme();
    expect(read("src/app.css")).toBe(`${THEMED}@plugin "daisyui" { themes: false; }\n`);
    expect(theme.light).toMatchObject({ "base-100": "#fffdf8", primary: "#0f766e" });
    expect(theme.themes.dusk.light).toMatchObject({ "base-100": "#1a1025", primary: "#f0abfc" });
    expect(theme.output).toMatchObject({ darkMode: "class", vars: { "radius-box": "2rem" } });
    expect(audit(theme).every(({ ratio, required }) => ratio >= required)).toBe(true);
  });
});

describe("an app with no kit", () => {
  test("keeps a black brand dark enough for its white labels in dark mode", async () => {
    viteApp(`${TAILWIND}@theme { --color-primary: #111; }`, { "index.html": '<p class="dark:bg-black">' });
    await hueproof("init -y");
    expect(Color.contrastWCAG21(writtenTheme().dark.primary, "white")).toBeGreaterThan(4.5);
  });

  test.each([
    ["@theme { --color-brand-500: #0f766e; }", {}],
    [":root { --teal: #0f766e; --brand: var(--teal); }", {}],
    [":root { --primary: light-dark(#0f766e, #5eead4); }", {}],
    ["", { "public/manifest.json": '{ "theme_color": "#0f766e" }' }],
    [
      "",
      {
        "index.html": '<meta content="#0f766e" name="theme-color">',
        "public/site.webmanifest": '{ "theme_color": "#fff" }',
      },
    ],
    ["", { "src/colors.css": ":root { --primary: #0f766e; }", "src/main.js": 'import "./colors.css";' }],
  ])("has its brand read from %j %j", async (css, more) => {
    viteApp(TAILWIND + css, more);
    await hueproof("init -y");
    expect(writtenTheme().light.primary).toBe("#0f766e");
  });

  test.each([
    ["class", "", ""],
    ["class", "@custom-variant dark (&:where([data-theme=dark] *));", '<p class="dark:text-white">'],
    ["media", "", '<p class="dark:text-white">'],
    ["media", "@media (prefers-color-scheme: dark) { :root { --ink: white; } }", ""],
    [
      "auto",
      ".dark { --ink: white; } @media (prefers-color-scheme: dark) { :root:not(.light) { --ink: white; } }",
      "",
    ],
  ])("keeps darkMode %s: %j %j", async (darkMode, css, html) => {
    viteApp(TAILWIND + css, { "index.html": html });
    await hueproof("init -y");
    expect(writtenTheme().output.darkMode).toBe(darkMode);
  });

  test("has its reset of Tailwind's colors moved above the import", async () => {
    viteApp(`${TAILWIND}\n@theme {\n  --color-*: initial;\n  --color-ink: #111;\n}\n`);
    await hueproof("init -y --apply");
    expect(read("src/app.css")).toBe(
      `${TAILWIND}@theme {\n  --color-*: initial;\n}\n@import "hueproof/tailwind.css";\n\n@theme {\n  --color-ink: #111;\n}\n`,
    );
  });

  test("keeps a stylesheet that does not parse", async () => {
    const css = `${TAILWIND}:root { --primary: red;`;
    viteApp(css);
    expect((await hueproof("init -y --apply")).stderr).toMatch(/Left for you.*In src\/app.css/s);
    expect(read("src/app.css")).toBe(css);
  });
});

describe("all edits are made or none", () => {
  test("when a file has changed since it was read", () => {
    const { path } = viteApp(TAILWIND);
    const drafts = new Drafts();
    for (const file of ["new.css", "src/app.css"]) drafts.write(path(file), THEMED);
    writeFileSync("src/app.css", "mine");
    const before = snapshot();
    expect(() => applyEdits(process.cwd(), drafts.edits)).toThrow("src/app.css has changed");
    expect(snapshot()).toEqual(before);
  });
});
