import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "../support/app";
import { expect, test } from "../support/test";

test("the executable needs no Node, and gives the package's bytes", async ({ app }) => {
  test.slow();
  const binary = app.path(process.platform === "win32" ? "bin/hueproof.exe" : "bin/hueproof");
  execFileSync(process.execPath, ["--import", "tsx", "scripts/binary.ts", binary], {
    cwd: REPOSITORY,
    stdio: "pipe",
  });
  const programs = {
    alone: [binary],
    package: [process.execPath, app.path("node_modules/hueproof/dist/cli.js")],
  };
  const run = (name: keyof typeof programs, line: string) => {
    const [file, ...args] = [...programs[name], ...line.split(" ")];
    const { status, stdout, stderr } = spawnSync(file, args, {
      cwd: app.path(name),
      env: { PATH: "" },
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  };
  for (const name of Object.keys(programs)) {
    app.write({
      [`${name}/hueproof.config.yaml`]: "color: #4338ca\npresets: [shadcn]\nthemes:\n  sea: { color: teal }",
      [`${name}/other.json`]: '{ "color": "tomato", /* a comment */ "format": "oklch" }',
      [`${name}/code.ts`]: 'export default { color: "red" }',
    });
  }
  for (const line of [
    ...["css", "tailwind", "scss", "json", "svg", "dtcg"].map((kind) => `--as ${kind} -o out/${kind}`),
    "--config other.json --preview -o -",
    "teal --no-config --harmony triadic -o -",
    "contrast 595959 white --min AAA",
    "script --hash",
    "--version",
  ]) {
    const result = run("alone", line);
    expect(result.status, result.stderr).toBe(0);
    expect(result, line).toEqual(run("package", line));
  }
  const filesIn = (name: string) =>
    readdirSync(app.path(name), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => [entry.name, readFileSync(join(entry.parentPath, entry.name), "utf8")]);
  expect(filesIn("alone").map(([name]) => name)).toEqual(
    expect.arrayContaining(["preview.html", "sea-dark.tokens.json"]),
  );
  expect(filesIn("alone")).toEqual(filesIn("package"));

  for (const line of ["init -y", "check src --fix", "studio", "--config code.ts"])
    expect(run("alone", line), line).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("npm package"),
    });
});
