// Windows is simulated: paths are read by its rules, and drive C is a folder of this machine's.
import { expect, onTestFinished, test, vi } from "vitest";

const disk = vi.hoisted(() => ({ drive: "" }));

vi.mock("node:path", async (original) => {
  const { win32 } = await original();
  return { ...win32, default: win32 };
});

vi.mock("node:fs", async (original) => {
  const { default: fs } = await original();
  const isOnDrive = (path) => typeof path === "string" && /^c:[\\/]/i.test(path);
  const onDisk = (path) => (isOnDrive(path) ? disk.drive + path.slice(2).replaceAll("\\", "/") : path);
  const wrapped = Object.entries(fs).map(([name, value]) => [
    name,
    name.endsWith("Sync") ? (...parts) => value(...parts.map(onDisk)) : value,
  ]);
  const windows = {
    ...Object.fromEntries(wrapped),
    realpathSync: Object.assign((path) => path, { native: (path) => path }),
  };
  return { ...windows, default: windows };
});

const APP = {
  "package.json": '{ "devDependencies": { "vite": "*", "@tailwindcss/vite": "*" } }',
  "vite.config.js": "export default { plugins: [] };",
  "src/look/colors.css": ":root { --brand: #0f766e; --primary: #0f766e; }",
};

test.each([
  ["an @import", { "src/app.css": '@import "tailwindcss";\n@import "./look/colors.css";' }],
  ["a script", { "src/app.css": '@import "tailwindcss";', "src/main.js": 'import "./look/colors.css";' }],
  ["an alias", { "src/app.css": '@import "tailwindcss";', "src/main.js": 'import "@/look/colors.css";' }],
])("a brand that %s brings is found and edited once, however the folder is spelled", async (_, files) => {
  const fs = await vi.importActual("node:fs");
  const { tmpdir } = await import("node:os");
  disk.drive = fs.mkdtempSync(`${tmpdir()}/hueproof-`);
  onTestFinished(() => fs.rmSync(disk.drive, { recursive: true }));
  fs.mkdirSync(`${disk.drive}/work/shop/src/look`, { recursive: true });
  for (const [file, text] of Object.entries({ ...APP, ...files }))
    fs.writeFileSync(`${disk.drive}/work/shop/${file}`, text);
  const [{ surveyProject }, { configFor }, { solve }, { planSteps }] = await Promise.all([
    import("./survey"),
    import("./config"),
    import("./fitting"),
    import("./plan"),
  ]);
  for (const folder of ["C:\\work\\shop", "c:\\work\\shop", "c:/work\\shop/"]) {
    const survey = await surveyProject(folder);
    const config = configFor({}, survey);
    planSteps(survey, solve(config), true);
    expect(config.color).toBe("#0f766e");
    expect(survey.drafts.edits.map(({ file }) => file).sort()).toEqual(
      ["src\\app.css", "src\\look\\colors.css", "vite.config.js"].map((file) => `C:\\work\\shop\\${file}`),
    );
    expect(survey.drafts.read("c:/work/shop/src/look/colors.css")).toMatch(
      /^:root \{ --brand: var\([^;]+; \}$/,
    );
  }
});

test("a command for another folder has only cd and forward slashes, which sh, cmd and PowerShell 5 all read", async () => {
  const { runIn } = await import("./commands");
  expect(runIn("c:\\work", "C:\\work\\my apps\\shop", "npx hueproof init")).toBe(
    'cd "my apps/shop"\nnpx hueproof init\ncd ../..',
  );
  expect(runIn("c:\\work", "C:\\work\\$shop", "npm i")).toBe("cd '$shop'\nnpm i\ncd ..");
  expect(runIn("c:\\work", "C:\\work", "npm i")).toBe("npm i");
});
