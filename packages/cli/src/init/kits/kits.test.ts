import { expect, test } from "vitest";
import { deltaE } from "../../../../core/test/colorjs";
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

test("a Bootstrap app in Sass gets the theme from its script, and is told what Sass computes", async () => {
  const script = (more) =>
    `import 'bootstrap'\r\nimport './look/site.scss' // ours\r\n${more}\r\nstart()\r\n`;
  project("vite bootstrap", {
    "vite.config.js": "export default { root: 'web' };",
    "web/main.js": script(""),
    "web/look/site.scss":
      '$primary: #7952b3;\n$link-color: $primary;\n@import "bootstrap";\n.tag { color: darken($primary, 5%) }',
  });
  const { stderr } = await adopt();
  expect(read("web/main.js")).toBe(script("import 'hueproof/theme.css'\r\n"));
  expect(stderr).toMatch(/web\/look\/site.scss:1, 4\n/);
});

test("an MUI app with two palettes has each read for its mode", async () => {
  project("next typescript @mui/material", {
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
