import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { createTheme, toCss } from "@hueproof/core";
import { expect, test, vi } from "vitest";
import { makeFolder } from "../test/folder";
import { changeFiles, GeneratedFiles, Project, writeAtomically, writeIfChanged, writeTokenTypes } from ".";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

const read = (file) => readFileSync(file, "utf8");

test("a write keeps a link and the file's permissions", () => {
  const { path } = makeFolder({ real: "old" });
  chmodSync(path("real"), 0o640);
  symlinkSync(path("real"), path("link"));
  expect([writeIfChanged(path("link"), "new"), writeIfChanged(path("link"), "new")]).toEqual([true, false]);
  expect(lstatSync(path("link")).isSymbolicLink()).toBe(true);
  expect([read(path("real")), statSync(path("real")).mode & 0o777]).toEqual(["new", 0o640]);
});

test("a failed write leaves nothing behind", () => {
  const { root, path } = makeFolder({ "folder/file": "" });
  expect(() => writeAtomically(path("folder"), "new")).toThrow();
  expect(readdirSync(root).sort()).toEqual(["folder", "package.json"]);
});

test("generated files keep their paths, unless another running process has those", () => {
  const project = new Project(makeFolder().root, { color: "red" });
  const generated = new GeneratedFiles(project);
  const { paths } = generated;
  expect(generated.write(project.current())).toEqual([paths.theme, paths.tailwind]);
  expect(generated.write(project.current())).toEqual([]);
  expect(read(paths.theme)).toBe(toCss(createTheme("red")));
  expect(new GeneratedFiles(project).paths).toEqual(paths);
  writeFileSync(join(dirname(paths.theme), "owner"), `${process.ppid}`);
  expect(new GeneratedFiles(project).paths.theme).not.toBe(paths.theme);
});

test("token types are written for a TypeScript project's own tokens, and never over its own file", () => {
  const { root, path, write } = makeFolder({ "tsconfig.json": "{}" });
  const [file, custom] = [path("hueproof-env.d.ts"), createTheme({ color: "red", tokens: { cta: "blue" } })];
  writeTokenTypes(root, createTheme("red"));
  expect(existsSync(file)).toBe(false);
  writeTokenTypes(root, custom);
  expect(read(file)).toContain('"cta": string;');
  writeTokenTypes(root, createTheme("red"));
  expect(read(file)).not.toContain("cta");
  write({ "hueproof-env.d.ts": "// mine" });
  writeTokenTypes(root, custom);
  expect(read(file)).toBe("// mine");
});

test("token types go in a tool's root, under the package's tsconfig", () => {
  const { root, path } = makeFolder({ "tsconfig.json": "{}", "client/src/main.ts": "" });
  const file = writeTokenTypes(root, createTheme({ color: "red", tokens: { cta: "blue" } }), path("client"));
  expect(file).toBe(path("client/src/hueproof-env.d.ts"));
});

test("a rename that fails for a moment, as on Windows, is tried again", () => {
  const { path } = makeFolder();
  vi.mocked(renameSync).mockImplementationOnce(() => {
    throw Object.assign(new Error("busy"), { code: "EPERM" });
  });
  writeAtomically(path("file"), "new");
  expect(read(path("file"))).toBe("new");
});

test("a folder that another process is in the middle of taking is left to it", () => {
  const project = new Project(makeFolder().root, { color: "red" });
  const folder = dirname(new GeneratedFiles(project).paths.theme);
  writeFileSync(join(folder, "owner"), "");
  writeFileSync(join(folder, `claim-${process.ppid}`), "");
  expect(dirname(new GeneratedFiles(project).paths.theme)).not.toBe(folder);
});

test.each([
  [{ node_modules: "" }, true],
  [{ node_modules: "", ".hueproof": "" }, false],
])("with no way to write to %j, generated files go elsewhere", (blocked, isInProject) => {
  const { root } = makeFolder(blocked);
  const generated = new GeneratedFiles(new Project(root));
  generated.write(createTheme("red"));
  expect(read(generated.paths.theme)).toBe(toCss(createTheme("red")));
  expect(generated.paths.theme.startsWith(root)).toBe(isInProject);
  rmSync(dirname(generated.paths.theme), { recursive: true });
});

test("a file under two names is changed once, and not in two ways", () => {
  const { path } = makeFolder({ "src/file": "old" });
  symlinkSync(path("src"), path("link"), "junction");
  const change = (folder, after) => ({ path: path(`${folder}/file`), before: "old", after });
  expect(() => changeFiles([change("src", "one"), change("link", "two")])).toThrow(/two ways/);
  expect(changeFiles([change("src", "new"), change("link", "new")])).toEqual([path("src/file")]);
  expect(read(path("src/file"))).toBe("new");
});

test.each([
  ["holds something else", "second", "other"],
  ["has appeared", "second", null],
  ["is gone", "third", "old"],
])("nothing is written if a file %s", (_name, file, before) => {
  const { root, path } = makeFolder({ first: "old", second: "old" });
  const changes = [
    { path: path("first"), before: "old", after: "new" },
    { path: path("new/deep/file"), before: null, after: "new" },
    { path: path(file), before, after: "new" },
  ];
  expect(() => changeFiles(changes)).toThrow(`${file} has changed since it was read`);
  expect([read(path("first")), ...readdirSync(root).sort()]).toEqual([
    "old",
    "first",
    "package.json",
    "second",
  ]);
});

test("files that cannot be put back are named", async () => {
  const { path } = makeFolder({ first: "old", second: "old" });
  const fs = await vi.importActual("node:fs");
  const broken = () => {
    throw Object.assign(new Error("i/o error"), { code: "EIO" });
  };
  vi.mocked(renameSync)
    .mockImplementationOnce(fs.renameSync)
    .mockImplementationOnce(broken)
    .mockImplementationOnce(broken);
  expect(() => changeFiles(["first", "second"].map((name) => ({ path: path(name), after: "new" })))).toThrow(
    /second cannot be written: i\/o error. These were changed, and could not be put back: \S*first.$/,
  );
});
