import { renameSync, rmSync } from "node:fs";
import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { makeFolder } from "../test/folder";
import { Project } from "./project";

const brandOf = (project) => project.current().light.brand;

test.each([
  ["brand.ts", (color) => `export default { color: "${color}" as string };`],
  ["brand.mjs", (color) => `export default { color: "${color}" };`],
  ["brand.js", (color) => `export default { color: "${color}" };`],
  ["brand.cjs", (color) => `module.exports = { color: "${color}" };`],
  ["brand.json", (color) => `{ "color": "${color}" }`],
])("an imported %s is followed as it is made, changed, broken and mended", (name, text) => {
  const { root, path, write } = makeFolder({
    "hueproof.config.ts": 'export { default } from "./inner/relay";',
    "inner/relay.ts": `import brand from "../${name}";\nexport default { color: brand.color };`,
  });
  const project = new Project(root);
  expect(() => project.current()).toThrow(name);
  for (const content of [text("navy"), text("#03525e"), "{ export {", text("red")]) {
    expect(project.isStale).toBe(false);
    write({ [name]: content });
    expect(project.isStale).toBe(true);
    if (content.includes("color"))
      expect(project.current().config.color).toBe(/color"?: "(.*?)"/.exec(content)[1]);
    else expect(() => project.current()).toThrow("hueproof.config.ts: ");
  }
  expect(project.dependencies.sort()).toEqual([name, "hueproof.config.ts", "inner/relay.ts"].map(path));
});

test("a config may be created late, broken, replaced by rename, outranked and removed", () => {
  const { root, path, write } = makeFolder();
  const project = new Project(root);
  expect(() => project.current()).toThrow("has no brand color");
  expect(project.watched).toContain(path("hueproof.config.yaml"));

  write({ "hueproof.config.yaml": "color: navy" });
  const good = project.current();
  write({ "hueproof.config.yaml": 'color: "#03' });
  project.refresh();
  expect(project.error.file).toBe(path("hueproof.config.yaml"));
  expect(project.theme).toBe(good);

  write({ draft: "color: teal" });
  renameSync(path("draft"), path("hueproof.config.yaml"));
  expect(brandOf(project)).toBe("#008080");
  write({ "hueproof.config.json": '{ "color": "red" }' });
  expect(brandOf(project)).toBe("#ff0000");
  rmSync(path("hueproof.config.json"));
  expect(brandOf(project)).toBe("#008080");
});

test("an edit made while the config is being read is not missed", () => {
  const { root, path } = makeFolder({
    "hueproof.config.cjs": `require("fs").writeFileSync(__filename, 'module.exports = { color: "teal" };');
      module.exports = { color: "navy" };`,
  });
  const project = new Project(root);
  expect([brandOf(project), brandOf(project)]).toEqual(["#000080", "#008080"]);
  expect(project.dependsOn(path("other.ts"))).toBe(false);
});

test("a save that changes nothing keeps the same theme object", () => {
  const { root, write } = makeFolder({ "hueproof.config.yaml": "color: navy" });
  const project = new Project(root);
  const theme = project.current();
  write({ "hueproof.config.yaml": "color: navy # ours" });
  expect(project.current()).toBe(theme);
});

test("inline options merge over the file's", () => {
  const { root } = makeFolder({ "hueproof.config.yaml": "color: navy\ncontrast: 10\nharmony: triadic" });
  const { light } = new Project(root, {
    color: "#635bff",
    contrast: { label: "AA" },
    harmony: undefined,
  }).current();
  expect(light).toEqual(
    createTheme({ color: "#635bff", harmony: "triadic", contrast: { text: 10, label: "AA" } }).light,
  );
  expect(() => new Project(root, { color: "blu" }).current()).toThrow(/^color: "blu"/);
});

test("config names another file, or none", () => {
  const { root } = makeFolder({
    "hueproof.config.yaml": "color: blu",
    "brand/a.json": '{ "color": "teal" }',
  });
  expect(brandOf(new Project(root, { config: "brand/a.json" }))).toBe("#008080");
  expect(brandOf(new Project(root, { config: false, color: "red" }))).toBe("#ff0000");
  for (const config of ["b.json", "brand", "brand/a.json/b.json"])
    expect(() => new Project(root, { config }).current()).toThrow("there is no such file");
});

test("a config imports through tsconfig's paths, and follows those files", () => {
  const { root, write } = makeFolder({
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } } // ours',
    "hueproof.config.ts": 'import { color } from "@/brand";\nexport default { color };',
    "src/brand/index.ts": 'export { color } from "@/brand/colors";',
    "src/brand/colors.ts": 'export const color = "navy";',
  });
  const project = new Project(root);
  expect(brandOf(project)).toBe("#000080");
  write({ "src/brand/colors.ts": 'export const color = "red";' });
  expect(brandOf(project)).toBe("#ff0000");
});

test("a tsconfig that extends a file yet to be generated does not stop a config", () => {
  const { root } = makeFolder({
    "tsconfig.json": '{ "extends": "./.svelte-kit/tsconfig.json" }',
    "hueproof.config.ts": 'export default { color: "navy" };',
  });
  expect(brandOf(new Project(root))).toBe("#000080");
});
