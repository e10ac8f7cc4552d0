import { existsSync } from "node:fs";
import { createTheme, toCss } from "@hueproof/core";
import { Project } from "@hueproof/project";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { snippets } from "../../../../e2e/support/docs";
import { enter, makeFolder } from "../../../project/test/folder";
import { read } from "../../test/project";
import { hueproof } from "../../test/run";

const TEAL = createTheme({ color: "teal", lean: true });
let folder: ReturnType<typeof makeFolder>;

beforeEach(() => {
  folder = makeFolder();
  enter(folder.root);
  for (const name of ["NO_COLOR", "FORCE_COLOR"]) vi.stubEnv(name, undefined);
});
afterEach(() => vi.unstubAllEnvs());

describe("init", () => {
  test("writes a config in its standard spelling, which gives the theme", async () => {
    const { stderr } = await hueproof(
      "init -y 0x635BFF -a Split_Complementary --contrast aa --dark-mode false",
    );
    expect(read("hueproof.config.mjs")).toContain(
      'color: "#635bff",\n  harmony: "split-complementary",\n  contrast: "AA",\n  darkMode: false,',
    );
    expect(stderr).toContain("npm install -D hueproof");
    const config = {
      color: "#635bff",
      harmony: "split-complementary",
      contrast: "AA",
      darkMode: false,
      lean: true,
    };
    expect((await hueproof("-o -")).stdout).toBe(toCss(createTheme(config)));
  });

  test("says when the color is neither the app's nor the user's", async () => {
    expect((await hueproof("init -y --dry-run")).stderr).toContain("No brand color was found");
    expect((await hueproof("init -y teal --dry-run")).stderr).not.toContain("No brand color");
  });

  test("keeps an existing config without --force, and with it writes the one that counts", async () => {
    folder.write({ "hueproof.config.js": 'export default { color: "navy" };' });
    expect((await hueproof("init -y")).code).toBe(2);
    expect(read("hueproof.config.js")).toContain("navy");
    expect((await hueproof("init -y teal --force")).stderr).toContain(
      'light-only app wants darkMode: "class"',
    );
    expect((await hueproof("-o -")).stdout).toBe(toCss(TEAL));
  });

  test.each([
    ["mjs", "// Ours\r\nexport default {\r\n\tcheck: { minCoverage: 80 }, // why\r\n}\r\n"],
    ["cjs", "module.exports = { check: { minCoverage: 80 } }"],
    ["json", '{\n  "check": { "minCoverage": 80 }\n}\n'],
    ["yml", "# Ours\ncheck:\n  minCoverage: 80\n"],
  ])("adds the theme to a .%s config that has only check", async (extension, text) => {
    const file = `hueproof.config.${extension}`;
    folder.write({ [file]: text });
    expect((await hueproof("init -y teal")).code).toBe(0);
    const project = new Project(folder.root);
    expect(toCss(project.current())).toBe(toCss(TEAL));
    expect([project.file, project.check]).toEqual([folder.path(file), { minCoverage: 80 }]);
    for (const comment of text.match(/Ours|why/g) ?? []) expect(read(file)).toContain(comment);
  });

  test.each([
    ["vite", "With Tailwind", { vite: "8", tailwindcss: "^4.1.0" }],
    ["vite", "Without Tailwind", { vite: "8", tailwindcss: "^3.4.0" }],
    ["next", undefined, { next: "16", vite: "8", "@tailwindcss/postcss": "latest" }],
    ["postcss", "With Tailwind", { "@tailwindcss/postcss": "^4" }],
    ["postcss", "Without Tailwind", { "postcss-cli": "11" }],
    ["tailwind", "From the config file", { tailwindcss: "4" }],
    ["webpack", undefined, { webpack: "5" }],
    ["rspack", undefined, { "@rspack/core": "2" }],
    ["rollup", undefined, { rollup: "4" }],
    ["rolldown", undefined, { rolldown: "1" }],
    ["esbuild", undefined, { esbuild: "0" }],
  ])("prints the lines of the %s page (%s)", async (page, heading, packages) => {
    folder.write({
      "package.json": JSON.stringify({ devDependencies: { ...packages, hueproof: "*", typescript: "5" } }),
    });
    const printed = (await hueproof("init -y")).stderr.match(/(?<=^ {3}).*/gm);
    const documented = Object.values(snippets(`setup/${page}`, heading).files)
      .join("\n")
      .split("\n");
    expect(documented.map((line) => line.trim())).toEqual(
      expect.arrayContaining(printed.map((line) => line.trim())),
    );
    expect(printed.join()).toMatch(/hueproof\/(theme|tailwind)\.css|virtual:hueproof\.css/);
    expect(existsSync("hueproof.config.ts")).toBe(true);
  });

  test.each(["\n", "\r\n", "\r"])(
    "prints only the new lines of a config whose lines end in %j",
    async (end) => {
      folder.write({
        "vite.config.js": ['import a from "a";', "export default {", "  plugins: [a()],", "};"].join(end),
      });
      expect((await hueproof("init -y")).stderr).toContain(
        ':\n\n   import hueproof from "hueproof/vite";\n\n   plugins: [hueproof(), a()],\n\n',
      );
    },
  );

  test("names the project's own files and package manager", async () => {
    folder.write({
      "vite.config.mts": "",
      "pnpm-lock.yaml": "",
      "src/index.css": "",
      "src/app.css": '@import "tailwindcss";',
    });
    expect((await hueproof("init -y")).stderr).toMatch(
      /pnpm add -D hueproof.*In vite.config.mts.*In src\/app.css, after/s,
    );
  });
});
