// Every command that writes, with a fault at each of its writes in turn.
import { chmodSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { project, snapshot, TAILWIND, VITE } from "../test/project";
import { hueproof } from "../test/run";

const disk = vi.hoisted(() => ({ onWrite: undefined }));

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const watched =
    (name) =>
    (path, ...rest) => {
      const isOwn = `${path}`.startsWith(process.cwd()) && !`${path}`.includes("node_modules");
      if (disk.onWrite && isOwn) {
        // A file is empty between being opened and being written.
        if (name === "writeFileSync") fs.writeFileSync(path, "");
        disk.onWrite(name);
      }
      return fs[name](path, ...rest);
    };
  const names = ["writeFileSync", "renameSync", "mkdirSync", "rmSync"];
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, watched(name)])) };
});

async function runWith(line, onWrite) {
  disk.onWrite = onWrite;
  try {
    return await hueproof(line);
  } finally {
    disk.onWrite = undefined;
  }
}

/** No process has this id. */
const KILLED = 2 ** 22 + 1;

function restore(files) {
  for (const name of readdirSync(".")) if (name !== "node_modules") rmSync(name, { recursive: true });
  for (const [path, bytes] of Object.entries(files)) {
    if (bytes === null) mkdirSync(path, { recursive: true });
    else writeFileSync(path.replace(`.hueproof-${process.pid}-`, `.hueproof-${KILLED}-`), bytes, "latin1");
  }
}

const page = (classes) =>
  `<!doctype html><link rel="stylesheet" href="app.css"><p class="bg-white ${classes}">Text</p>`;

function checked() {
  project("tailwindcss", {
    "app.css": TAILWIND,
    "a.html": page("text-sky-400"),
    "b.html": page("text-red-400"),
  });
  mkdirSync("node_modules");
  symlinkSync(
    fileURLToPath(new URL("../../../node_modules/tailwindcss", import.meta.url)),
    "node_modules/tailwindcss",
    "junction",
  );
}

const COMMANDS = {
  "init, with colors to adopt": {
    line: "init -y --apply --contrast AA",
    setUp: () =>
      project("vite @tailwindcss/vite", {
        "vite.config.ts": VITE,
        "src/app.css": `${TAILWIND}@import "./brand.css";\n`,
        "src/brand.css": "@theme {\n  --color-primary: #0b6e4f;\n}\n",
      }),
  },
  "init, with a stylesheet to make": {
    line: "init -y --apply --color teal",
    setUp: () => project("@sveltejs/kit", { "vite.config.ts": VITE }),
  },
  "Design Tokens, over an older set": {
    line: "--as dtcg -s",
    async setUp() {
      const { write } = project("", {
        "hueproof.config.json": '{ "color": "teal", "themes": { "sea": {} } }',
      });
      await hueproof("--as dtcg -s");
      write({ "hueproof.config.json": '{ "color": "navy", "themes": { "sun": {} } }' });
    },
  },
  "a stylesheet": { line: "teal -s -o theme.css --force", setUp: () => project("", { "theme.css": "mine" }) },
  "check --fix": { line: "check --fix", setUp: checked },
  "check --update-baseline": { line: "check --update-baseline", setUp: checked },
};

describe.each(Object.entries(COMMANDS))("%s", (_name, { line, setUp }) => {
  /** Runs the command once, and gives the files before it, after it, and as each write was about to be made. */
  async function rehearse() {
    await setUp();
    const before = snapshot();
    const writes = [];
    expect(await runWith(line, (name) => writes.push({ name, files: snapshot() }))).toMatchObject({
      code: 0,
    });
    const after = snapshot();
    expect(after).not.toEqual(before);
    return { before, after, writes };
  }

  test("on a disk that fills, changes nothing and says so", async () => {
    const { before, writes } = await rehearse();
    for (const [failing, { name }] of writes.entries()) {
      // Removing a file takes no room.
      if (name === "rmSync") continue;
      restore(before);
      let count = 0;
      const result = await runWith(line, () => {
        if (count++ === failing)
          throw Object.assign(new Error("no space"), { code: "ENOSPC", syscall: name });
      });
      expect(result).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/the disk is full.*Every file is as it was/),
      });
      expect(snapshot()).toEqual(before);
    }
  });

  test("with a read-only file, changes nothing and names it", async () => {
    const { before, after } = await rehearse();
    for (const path of Object.keys(before).filter((path) => before[path] !== after[path])) {
      restore(before);
      chmodSync(path, 0o444);
      const stderr = expect.stringContaining(`${path.replaceAll("\\", "/")} is read-only`);
      expect(await hueproof(line)).toMatchObject({ code: 2, stderr });
      expect(snapshot()).toEqual(before);
    }
  });

  test("when it is killed, leaves each file whole, and a second run finishes", async () => {
    const { before, after, writes } = await rehearse();
    const states = new Map(writes.map(({ files }) => [JSON.stringify(files), files]));
    for (const files of states.values()) {
      for (const path of Object.keys(before)) expect([before[path], after[path]]).toContain(files[path]);
      const config = Object.keys(after).find((path) => path.startsWith("hueproof.config."));
      if (Object.keys(before).some((path) => files[path] !== before[path]))
        expect(files[config]).toBe(after[config]);
      restore(files);
      expect(await hueproof(line)).toMatchObject({ code: 0 });
      expect(snapshot()).toEqual(after);
    }
  });
});

test("an init that was cut off is not finished over a later edit, or without being asked to", async () => {
  const { line, setUp } = COMMANDS["init, with colors to adopt"];
  setUp();
  const states = [];
  await runWith(line, () => states.push(snapshot()));
  restore(states.find((files) => "hueproof.config.mjs" in files));
  const before = snapshot();
  expect(await hueproof("init --dry-run")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("hueproof/tailwind.css"),
  });
  expect(await hueproof("init -y")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("init --apply"),
  });
  expect(snapshot()).toEqual(before);
  writeFileSync("src/app.css", "mine");
  expect(await hueproof(line)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("src/app.css has changed since"),
  });
  expect(snapshot()["src/app.css"]).toBe("mine");
});
