import { spawnSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { fileURLToPath } from "node:url";
import { createTheme } from "@hueproof/core";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { makeFolder } from "../../project/test/folder";
import { filesOf, save } from "./outputs";

test("a read-only output is refused, even by force, and nothing is written", () => {
  const { path } = makeFolder({ locked: "old" });
  chmodSync(path("locked"), 0o444);
  const files = new Map(["first", "locked"].map((name) => [path(name), "new"]));
  expect(() => save(files, [], true)).toThrow(/locked is read-only/);
  expect([existsSync(path("first")), readFileSync(path("locked"), "utf8")]).toEqual([false, "old"]);
});

test("a link to a file that is yet to come is followed", () => {
  const { path } = makeFolder();
  symlinkSync("later/theme.css", path("link"));
  save(new Map([[path("link"), "new"]]), [], false);
  expect(lstatSync(path("link")).isSymbolicLink()).toBe(true);
  expect(readFileSync(path("later/theme.css"), "utf8")).toBe("new");
});

test.runIf(process.getuid?.() === 0)("a file keeps its owner", () => {
  const { path } = makeFolder({ theirs: "old" });
  chownSync(path("theirs"), 1234, 2345);
  save(new Map([[path("theirs"), "new"]]), [], true);
  expect(statSync(path("theirs"))).toMatchObject({ uid: 1234, gid: 2345, size: 3 });
});

test.skipIf(process.platform === "win32")(
  "Ctrl+C during a write ends the program, and leaves no draft",
  () => {
    const { root, path } = makeFolder();
    const contents = `const fs = require("node:fs");
    const { renameSync } = fs;
    fs.renameSync = (...paths) => { process.kill(process.pid, "SIGINT"); renameSync(...paths); };
    require("./write").writeAtomically("theme.css", "new");
    setTimeout(() => {}, 3000);`;
    const resolveDir = fileURLToPath(new URL("../../project/src", import.meta.url));
    buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: "node", outfile: path("main.cjs") });
    expect(spawnSync(process.execPath, ["main.cjs"], { cwd: root }).signal).toBe("SIGINT");
    expect(readdirSync(root).sort()).toEqual(["main.cjs", "package.json", "theme.css"]);
  },
);

test("the token files of a removed theme go, if they are still ours", () => {
  const { path, write } = makeFolder({ "tokens/own.tokens.json": "{}" });
  const run = (themes) =>
    save(
      filesOf(createTheme({ color: "teal", darkMode: false, themes }), {
        kind: "dtcg",
        path: path("tokens"),
      }),
      [],
      false,
    );
  run({ sea: {}, sun: {}, sky: {} });
  write({ "tokens/sun-light.tokens.json": "{}" });
  expect(run({ sky: {} })).toEqual([path("tokens/sea-light.tokens.json")]);
  expect(readdirSync(path("tokens")).map((name) => name.split(".")[0])).toEqual([
    "hueproof",
    "light",
    "own",
    "sky-light",
    "sun-light",
  ]);
});
