// The page's state, with no DOM, against a real server and a real file.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { getIn, setIn } from "../../changes";
import { serveStudio } from "../../server/standalone";
import { findConflicts, mergeConfigs } from "../logic/merge";

const { fetch } = globalThis;

async function project(config) {
  const root = mkdtempSync(join(tmpdir(), "hueproof-sync-"));
  const file = join(root, "hueproof.config.json");
  const write = (data) => writeFileSync(file, `// Ours\n${JSON.stringify(data, null, 2)}\n`);
  write(config);
  const server = await serveStudio({ root }, 0);
  const origin = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    vi.unstubAllGlobals();
    server.close();
    server.closeAllConnections();
    rmSync(root, { recursive: true });
  });
  vi.stubGlobal("location", { pathname: "/" });
  vi.stubGlobal("fetch", (path, init) =>
    fetch(origin + path, { ...init, headers: { ...init?.headers, origin } }),
  );
  const openTab = async () => {
    const snapshot = await (await fetch(`${origin}/config`)).json();
    vi.stubGlobal("document", { getElementById: () => ({ textContent: JSON.stringify({ snapshot }) }) });
    vi.resetModules();
    return { ...(await import("./draft")), ...(await import("./sync")) };
  };
  return { write, openTab, read: () => JSON.parse(readFileSync(file, "utf8").replace("// Ours\n", "")) };
}

const KEYS = "color colors.cta colors.promo dark.colors.info vars.gap themes.sea.color themes.sea.colors.info"
  .split(" ")
  .map((key) => key.split("."));

const differing = (a, b) => KEYS.filter((path) => getIn(a, path) !== getIn(b, path));

test.each([1, 2])("edits in two tabs and by hand, in any order, lose no key (seed %i)", async (seed) => {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (list) => list[below(list.length)];
  const valueFor = (path) =>
    path.at(-1) !== "color" && !below(3) ? undefined : `#${(0x100000 + below(0xe00000)).toString(16)}`;
  const { read, write, openTab } = await project({ color: "navy", themes: { sea: { color: "teal" } } });
  // `seen` is the file as the tab last took it, and `owned` the keys that its user has changed since anyone else did.
  const tabs = [];
  for (const _ of "ab") tabs.push({ page: await openTab(), seen: read(), owned: new Set() });
  const counts = { written: 0, merged: 0, asked: 0 };

  /** Runs something that may take the file in, or write it, and answers what it asks. */
  async function sync(tab, action, saves) {
    const { page, seen, owned } = tab;
    const [before, mine] = [read(), page.draft.value];
    const [edited, outside] = [differing(seen, mine), differing(seen, before)];
    const contested = differing(mine, before).filter(
      (path) => edited.includes(path) && outside.includes(path),
    );
    const known = page.saved.value;
    await action();
    if (!page.question.value && page.saved.value === known) return expect(read()).toEqual(before);
    expect(page.conflicts.value.map(({ path }) => path).sort()).toEqual(contested.toSorted());
    const kept = contested.filter(() => below(2));
    if (contested.length) {
      expect(read()).toEqual(before);
      const side = (path) => [JSON.stringify(path), kept.includes(path) ? "mine" : "theirs"];
      await page.answer(Object.fromEntries(contested.map(side)));
    }
    for (const path of outside) if (!kept.includes(path)) owned.delete(path);
    for (const path of KEYS) {
      const isMine = kept.includes(path) || (edited.includes(path) && !outside.includes(path));
      expect(getIn(page.draft.value, path), `${path}`).toBe(getIn(isMine ? mine : before, path));
    }
    tab.seen = read();
    expect(tab.seen).toEqual(saves ? page.draft.value : before);
    const written = differing(before, tab.seen);
    expect(written.filter((path) => !owned.has(path))).toEqual([]);
    counts.written += written.length;
    counts.merged += Number(written.length > 0 && outside.length > 0);
    counts.asked += contested.length;
  }

  const edit = ({ page, owned }, path) => {
    page.commit(setIn(page.draft.value, path, valueFor(path)));
    owned.add(path);
  };
  const follow = (tab) => sync(tab, tab.page.checkFile);
  const save = (tab) => sync(tab, tab.page.save, true);
  const undo = ({ page }) => page.undo();
  const actions = [
    ...[edit, edit, edit, save, save, undo, undo, follow],
    ({ page }) => page.redo(),
    (_, path) => write(setIn(read(), path, valueFor(path))),
    async (tab) => {
      await follow(tab);
      const { page, seen, owned } = tab;
      if (!page.newer.value) return;
      if (below(3)) return sync(tab, () => page.reload(page.newer.value));
      page.revert(page.newer.value);
      tab.seen = read();
      expect(page.draft.value).toEqual(tab.seen);
      for (const path of differing(seen, tab.seen)) owned.delete(path);
    },
  ];
  for (let step = 0; step < 400; step++) await pick(actions)(pick(tabs), pick(KEYS));
  for (const { page } of tabs) expect(page.refusal.value).toBeUndefined();
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(3);
});

test("an edit made while a save is on its way stays unsaved", async () => {
  const { read, write, openTab } = await project({ color: "navy" });
  const page = await openTab();
  page.commit({ color: "teal" });
  const saving = page.save();
  write({ color: "navy", tint: 0 });
  await saving;
  page.commit({ ...page.draft.value, harmony: "square" });
  const second = page.save();
  page.commit({ ...page.draft.value, label: "dark" });
  await second;
  expect(read()).toEqual({ color: "teal", tint: 0, harmony: "square" });
  expect(page.changes.value).toEqual([{ path: ["label"], after: "dark" }]);
});

const SEA = { color: "teal" };
test.each([
  [
    "a shorthand",
    { tint: 0 },
    { tint: { surface: 0, foreground: 1 } },
    { tint: { surface: 2, foreground: 0 } },
    { tint: { surface: 2, foreground: 1 } },
  ],
  [
    "a group's last key",
    { colors: { a: "red" } },
    {},
    { colors: { a: "red", b: "tan" } },
    { colors: { b: "tan" } },
  ],
  [
    "a theme left empty",
    { themes: { a: { ...SEA, tint: 0 } } },
    { themes: { a: SEA } },
    { themes: { a: { tint: 0 } } },
    { themes: { a: {} } },
  ],
])("a merge goes through %s", (_name, base, mine, theirs, merged) =>
  expect(mergeConfigs(base, mine, theirs, () => "conflict")).toEqual(merged),
);

test.each([
  ["themes.sea", { themes: { sea: SEA } }, {}, { themes: { sea: { ...SEA, tint: 0 } } }],
  ["themes.sea", {}, { themes: { sea: SEA } }, { themes: { sea: { tint: 0 } } }],
  [
    "color",
    { color: { r: 0, g: 0, b: 0 } },
    { color: { r: 9, g: 0, b: 0 } },
    { color: { r: 0, g: 9, b: 0 } },
  ],
  ["contrast", { contrast: 5 }, { contrast: 6 }, { contrast: 7 }],
  ["contrast.label", { contrast: 5 }, { contrast: { text: 5, label: 6 } }, { contrast: 7 }],
  ["presets", {}, { presets: ["muted"] }, { presets: ["shadcn"] }],
  ["ramps", {}, { ramps: { at: 500 } }, { ramps: false }],
])("%s is asked about whole", (key, base, mine, theirs) =>
  expect(findConflicts(base, mine, theirs).map(({ path }) => path.join("."))).toEqual([key]),
);
