import { expect, test } from "vitest";
import { contrast, deltaE } from "../../../../core/test/colorjs";
import { adopt, app } from "../../../test/app";
import { project, read } from "../../../test/project";

test.each([
  ["bootstrap", "#0d6efd", "bootstrap", "", {}],
  [
    "bootstrap",
    "#7952b3",
    "bootstrap",
    "",
    { "src/main.scss": "$violet: #7952b3;\n$primary: $violet !default;" },
  ],
  ["heroui", "#0f766e", "@heroui/react", '@import "@heroui/styles";\n:root { --accent: #0f766e }', {}],
  [
    "nuxt-ui",
    "#8e51ff",
    "@nuxt/ui",
    '@import "@nuxt/ui";\n',
    {
      "app/app.config.ts":
        "export default defineAppConfig({ ui: { colors: { primary: 'violet', neutral: 'zinc' } } })",
    },
  ],
  [
    "mui",
    "#556cd6",
    "@mui/material",
    "",
    {
      "src/theme.ts":
        "import { createTheme } from '@mui/material';\nconst BLUE = '#556cd6';\nexport default createTheme({ palette: { primary: { main: BLUE } } })",
    },
  ],
])("an app with %s gets its preset and its color, %s", async (preset, color, packages, css, more) => {
  app(css, "", more, packages);
  const { stderr, theme } = await adopt();
  expect(theme.config).toMatchObject({ color, presets: [preset] });
  expect(read("src/app.css")).toMatch(new RegExp(`${css.split("\n")[0]}\\n@import "hueproof/tailwind.css"`));
  expect(stderr.includes("muiTheme(colors, yourOptions)")).toBe(preset === "mui");
});

test("a Bootstrap app in Sass keeps its pages, and its own rules follow color or are listed", async () => {
  const script = (more) =>
    `import 'bootstrap'\r\nimport './look/site.scss' // ours\r\n${more}\r\nstart()\r\n`;
  const sass = (fill, hover, ring) => `$night: #0f172a; // Slate
$primary: #7952b3;
$link-color: $primary;
@import "bootstrap";
[data-bs-theme="dark"] {
  --bs-body-bg: #{$night};
  .card { --bs-body-color: red; }
}
.tag {
  color: white;
  border: 1px solid ${fill} !important;
  box-shadow: 0 0 0 2px ${ring};
  background: linear-gradient(mix($primary, red), blue);
  &:hover {
    background-color: ${hover};
  }
}`;
  project("vite bootstrap", {
    "vite.config.js": "export default { root: 'web' };",
    "web/main.js": script(""),
    "web/look/site.scss": sass("$primary", "darken($primary, 8%)", "rgba($primary, .25)"),
  });
  const { stderr, theme, under } = await adopt();
  expect(read("web/main.js")).toBe(script("import 'hueproof/theme.css'\r\n"));
  expect(read("web/look/site.scss")).toBe(
    sass(
      "var(--bs-primary, #{$primary})",
      "var(--color-primary-hover, #{darken($primary, 8%)})",
      "rgba(var(--bs-primary-rgb), .25)",
    ),
  );
  expect(stderr).toMatch(/web\/look\/site.scss:2, 13\n/);
  expect(theme.dark.surface).toBe("#0f172a");
  expect(contrast(under("#f97316").light.primary, "white")).toBeGreaterThan(4.5);
});

test("an MUI app with two palettes has each read for its mode", async () => {
  project("next typescript @mui/material", {
    "src/ui/type.ts":
      'import { createTheme } from "@mui/material";\nexport const { breakpoints } = createTheme();',
    "src/ui/theme.ts": `import { createTheme as make } from "@mui/material/styles";
      export const night = make({ palette: { mode: "dark", primary: { main: "#b39ddb" }, background: { default: "#16121f" } } });
      export const day = make({ palette: { primary: { main: "#5e35b1" }, background: { default: "#faf8ff" } } });`,
  });
  const { theme, stderr } = await adopt();
  expect([theme.light.primary, theme.light.surface, theme.dark.surface]).toEqual([
    "#5e35b1",
    "#faf8ff",
    "#16121f",
  ]);
  expect(deltaE(theme.dark.primary, "#b39ddb")).toBeLessThan(1);
  expect(stderr).not.toMatch(/type\.ts|spell out/);
  expect(stderr).toContain('import config from "../../hueproof.config";');
});

test.each([
  ["9.6.0", "muiTheme(colors))"],
  ["7.2.1", "muiTheme(colors, {}))"],
])(
  "an app with MUI %s and no theme stays light, and gets lines that its version takes",
  async (version, call) => {
    project("vite @mui/material", {
      "index.html": "<head></head>",
      "node_modules/@mui/material/package.json": JSON.stringify({ version }),
    });
    const { theme, stderr } = await adopt();
    expect(theme.config).toMatchObject({ color: "#1976d2", darkMode: false });
    expect(stderr).toContain(call);
  },
);

test("a Nuxt UI app keeps its grays and its green for success, under a new brand too", async () => {
  app(
    '@import "@nuxt/ui";\n',
    "",
    { "app/app.config.ts": 'export default { ui: { colors: { neutral: "zinc" } } };' },
    "@nuxt/ui",
  );
  const { theme, under } = await adopt();
  for (const { light, dark } of [theme, under("#ea580c")]) {
    expect(deltaE(dark.surface, "#18181b")).toBeLessThan(1);
    expect(deltaE(light["foreground-body"], "#3f3f46")).toBeLessThan(1);
    expect(deltaE(light.border, "#e4e4e7")).toBeLessThan(1);
    expect(contrast(light["foreground-muted"], light["surface-elevated"])).toBeGreaterThan(4.5);
    expect(deltaE(dark.success, "#05df72")).toBeLessThan(2);
  }
});

test("a shadcn/ui app on Tailwind 3 has its classes counted, and its fill stays readable as text", async () => {
  project("vite", {
    "package.json": '{ "devDependencies": { "vite": "*", "tailwindcss": "^3.4.1" } }',
    "components.json": '{ "tailwind": { "css": "src/App.css" } }',
    "src/App.css": `@tailwind base;\n@layer base {
      :root { --primary: 142.1 76.2% 36.3%; --card: 0 0% 100%; }
      .dark { --primary: 142.1 70.6% 45.3%; --card: 24 9.8% 10%; }
    }`,
    "index.html": '<a class="bg-primary"></a><a class="text-primary"></a>',
  });
  const { stderr, theme, under } = await adopt();
  expect(stderr).toContain("2 of 2 uses");
  expect(deltaE(`hsl(${theme.light.primary})`, "#16a34a")).toBeLessThan(1);
  const { dark } = under("#7c3aed");
  expect(contrast(`hsl(${dark.primary})`, `hsl(${dark.card})`)).toBeGreaterThan(4.5);
});
