import { readdirSync, readFileSync, statSync } from "node:fs";
import { Project } from "@hueproof/project";
import { enter, makeFolder } from "../../project/test/folder";

export const read = (file: string) => readFileSync(file, "utf8");

/** Makes a project with these packages and files the working directory. */
export function project(packages: string, files: Record<string, string | Uint8Array> = {}) {
  const devDependencies = Object.fromEntries(`hueproof ${packages}`.split(" ").map((name) => [name, "*"]));
  const folder = makeFolder({ "package.json": JSON.stringify({ devDependencies }), ...files });
  enter(folder.root);
  return folder;
}

/** Every file and folder under the working directory, with its bytes. */
export const snapshot = () =>
  Object.fromEntries(
    readdirSync(".", { recursive: true, encoding: "utf8" })
      .filter((path) => !path.startsWith("node_modules"))
      .map((path) => [path, statSync(path).isFile() ? readFileSync(path, "latin1") : null]),
  );

export const writtenTheme = () => new Project(process.cwd()).current();

export const VITE =
  'import tailwindcss from "@tailwindcss/vite";\n\nexport default { plugins: [tailwindcss()] };\n';
export const TAILWIND = '@import "tailwindcss";\n';
export const THEMED = `${TAILWIND}@import "hueproof/tailwind.css";\n`;
