import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "..");
const read = (file) => JSON.parse(readFileSync(join(ROOT, file), "utf8"));

test("tsconfig's paths are the entries that the packages declare, and they are few", () => {
  const declared = readdirSync(join(ROOT, "packages")).flatMap((folder) => {
    const { name, exports = {} } = read(`packages/${folder}/package.json`);
    return Object.entries(exports).map(([entry, file]) => [
      name + entry.slice(1),
      [`./packages/${folder}${file.slice(1)}`],
    ]);
  });
  expect(read("tsconfig.json").compilerOptions.paths).toEqual(Object.fromEntries(declared));
  expect(declared.length).toBeLessThanOrEqual(20);
});
