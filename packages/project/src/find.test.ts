import { symlinkSync } from "node:fs";
import { relative } from "node:path";
import { describe, expect, test } from "vitest";
import { makeFolder } from "../test/folder";
import { Project } from "./project";

const CONFIG = "hueproof.config.yaml";
const THEMED = '@import "tailwindcss";\n@import "hueproof/tailwind.css";';
const configIn = (...folders) =>
  Object.fromEntries(folders.map((name) => [`${name}/${CONFIG}`, "color: navy"]));

function open(files, folder, options = {}) {
  const made = makeFolder(files);
  const project = new Project(made.path(folder), options);
  project.reload();
  return { ...made, project, found: project.file && relative(made.root, project.file) };
}

test("the config at the package's root serves a tool's root inside it", () => {
  const { project, root, found } = open({ ...configIn("."), "client/index.html": "" }, "client");
  expect([found, project.root]).toEqual([CONFIG, root]);
});

test("the search ends at the repository's root, or with none at the package's", () => {
  const files = { ...configIn("."), "repo/site/package.json": "{}" };
  expect(open(files, "repo/site").found).toBeUndefined();
  expect(open({ ...files, "repo/.git": "" }, "repo/site").found).toBeUndefined();
  expect(open({ ...files, ".git/HEAD": "" }, "repo/site").found).toBe(CONFIG);
});

test("a linked root is the folder that it leads to", () => {
  const { path, write } = makeFolder({ "real/package.json": "{}" });
  symlinkSync(path("real"), path("link"));
  const project = new Project(path("link"));
  project.reload();
  write(configIn("real"));
  expect([project.root, project.isStale]).toEqual([path("real"), true]);
  expect(project.watched).toContain(path(`real/${CONFIG}`));
});

test("no config is told from a broken or misnamed one", () => {
  const states = [{}, { [CONFIG]: "color: blu" }, { "hueproof.yaml": "" }, configIn(".")].map(
    (files) => open(files, ".").project.isUnconfigured,
  );
  expect(states).toEqual([true, false, false, false]);
});

describe.each([
  ["pnpm", { "pnpm-workspace.yaml": "\ufeffpackages:\r\n  - apps/*\r\n  - 'packages/**' # all\r\n" }],
  ["npm", { "package.json": '{ "workspaces": ["./apps/*", "packages/*/"] }' }],
  ["Yarn", { "package.json": '{ "workspaces": { "packages": ["apps/*", "packages/ui", "packages/kit"] } }' }],
])("in a workspace of %s", (_, manifest) => {
  const files = {
    ...manifest,
    "apps/web/package.json": '{ "name": "web", "dependencies": { "kit": "*" } }',
    "apps/admin/package.json": '{ "name": "admin" }',
    "apps/admin/style.css": THEMED,
    "packages/kit/package.json": '{ "name": "kit", "dependencies": { "@acme/ui": "*" } }',
    "packages/ui/package.json": '{ "name": "@acme/ui" }',
    "packages/ui/src/globals.css": THEMED,
  };
  const foundWith = (folders, from = "apps/web", more = {}) =>
    open({ ...files, ...configIn(...folders), ...more }, from).found;

  test("the nearest config wins, and then that of the package that imports the theme", () => {
    expect(foundWith(["apps/web", ".", "packages/ui"])).toBe(`apps/web/${CONFIG}`);
    expect(foundWith([".", "packages/ui"], "apps/web", { "apps/web/.git/HEAD": "" })).toBe(CONFIG);
    expect(foundWith(["packages/ui", "packages/kit", "apps/admin"])).toBe(`packages/ui/${CONFIG}`);
    const byPath = { "apps/admin/main.ts": 'import "../../packages/ui/src/globals.css";' };
    expect(foundWith(["packages/ui"], "apps/admin", byPath)).toBe(`packages/ui/${CONFIG}`);
  });

  test("another app's config is named, and not taken", () => {
    const { project, path, write } = open({ ...files, ...configIn("apps/admin") }, "apps/web");
    expect(project.error.message).toContain(`{ config: "../admin/${CONFIG}" }`);
    expect([project.isUnconfigured, project.root]).toEqual([true, path("apps/web")]);
    write(configIn("packages/ui"));
    expect(project.isStale).toBe(true);
  });

  test("its root takes the only config, and does not choose between two", () => {
    expect(foundWith(["packages/ui"], ".")).toBe(`packages/ui/${CONFIG}`);
    const two = { ...files, ...configIn("packages/ui", "apps/admin") };
    expect(open(two, ".").project.error.message).toContain("cannot choose");
    expect(open(two, ".", { color: "red" }).project.theme.light.brand).toBe("#ff0000");
    expect(open(two, "apps/web", { config: false, color: "red" }).found).toBeUndefined();
  });
});
