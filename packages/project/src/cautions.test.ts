import { expect, test } from "vitest";
import { makeFolder } from "../test/folder";
import { cautionsFor } from "./cautions";

const installed = (versions) =>
  Object.fromEntries(
    Object.entries(versions).map(([name, version]) => [
      `node_modules/${name}/package.json`,
      JSON.stringify({ version }),
    ]),
  );

test("a tool that is past its newest known major is named, once", () => {
  const versions = { vite: "8.99.0", "@sveltejs/kit": "40.0.0-next.1", webpack: "60.0.0" };
  const { path } = makeFolder({ ...installed(versions), "apps/web/package.json": "{}" });
  expect(cautionsFor(path("apps/web"), ["vite", "@sveltejs/kit", "nuxt"])).toEqual([
    expect.stringMatching(/^@sveltejs\/kit 40\.0\.0-next\.1 is newer than this hueproof knows/),
  ]);
  expect(cautionsFor(path("apps/web"), ["@sveltejs/kit"])).toEqual([]);
});

test("a # in the project's path is named, and a space is no matter", () => {
  const { path } = makeFolder();
  expect(cautionsFor(path("C# notes/site"), [])).toEqual([expect.stringContaining('site, has a "#"')]);
  expect(cautionsFor(path("C notes/site"), [])).toEqual([]);
});
