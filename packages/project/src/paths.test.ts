// Paths as Windows has them, on any system. `npm run test:windows` runs the package under Wine.
import { win32 } from "node:path";
import { expect, test, vi } from "vitest";
import { isInside, realPath } from "./paths";

/** What the system answers for each drive: `S:` is a `subst` drive, `Z:` a mapped share and `R:` a RAM disk. */
const DRIVES = { C: "C:\\", S: "C:\\Users\\me\\My App\\", Z: "\\\\server\\share\\" };

vi.mock("node:path", async (original) => {
  const { win32 } = await original<typeof import("node:path")>();
  return { ...win32, win32 };
});

vi.mock("node:fs", async (original) => {
  const native = (path) => {
    const drive = DRIVES[path[0].toUpperCase()];
    if (!drive) throw Object.assign(new Error("illegal operation on a directory"), { code: "EISDIR" });
    return win32.join(drive, path.slice(3).replace("MYAPP~1", "My App"));
  };
  return {
    ...(await original<object>()),
    statSync: (path) => (path.includes("missing") ? undefined : {}),
    realpathSync: Object.assign((path) => path, { native }),
  };
});

test.each([
  ["Node's spelling", "C:\\Users\\me\\My App\\src\\a.css"],
  ["a bundler's slashes", "C:/Users/me/My App/src/a.css"],
  ["a small drive letter", "c:\\Users\\me\\My App\\src\\a.css"],
  ["a short name", "C:\\Users\\me\\MYAPP~1\\src\\a.css"],
  ["a subst drive", "s:/src/a.css"],
])("a file has one real path under %s, and so has one that is yet to be made", (_, path) => {
  expect(realPath(path)).toBe("C:\\Users\\me\\My App\\src\\a.css");
  expect(realPath(path.replace("a.css", "missing/b.css"))).toBe("C:\\Users\\me\\My App\\src\\missing\\b.css");
});

test("a mapped share and a RAM disk keep their drive letters, as they do in Vite", () => {
  expect(realPath("z:/app/a.css")).toBe("Z:\\app\\a.css");
  expect(realPath("r:/app/a.css")).toBe("R:\\app\\a.css");
});

test("a file is inside a folder whatever its slashes and its drive letter's case", () => {
  expect(isInside("c:/app/src/a.css", "C:\\app")).toBe(true);
  expect(isInside("C:\\app-two\\a.css", "c:/app")).toBe(false);
  expect(isInside("D:\\app\\a.css", "C:\\app")).toBe(false);
});
