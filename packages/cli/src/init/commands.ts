// The commands that `init` prints. They run as they are in sh, cmd and PowerShell.
import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { boundaryOf, membersOf, packagesOf, readManifest, upward } from "@hueproof/project";

const LOCKS = {
  "pnpm-lock.yaml": "pnpm",
  "package-lock.json": "npm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "pnpm-workspace.yaml": "pnpm",
};

function managerOf(folder: string): string {
  for (const above of upward(folder, boundaryOf(folder) ?? folder)) {
    const [declared] =
      /^(pnpm|yarn|bun|npm)(?=@)/.exec(readManifest(join(above, "package.json")).packageManager ?? "") ?? [];
    const files = readdirSync(above);
    const manager = declared ?? Object.entries(LOCKS).find(([lock]) => files.includes(lock))?.[1];
    if (manager) return manager;
  }
  return "npm";
}

/** No shell reads anything in double quotes but these, and cmd alone does not know single ones. */
const quoted = (path: string): string =>
  /^[\w./][\w./@-]*$/.test(path)
    ? path
    : /[$`!]/.test(path) && !path.includes("'")
      ? `'${path}'`
      : `"${path}"`;

const changeFolder = (from: string, to: string): string =>
  `cd ${quoted(relative(from, to).replaceAll(sep, "/"))}`;

/** Lines that run a command in a folder, and come back. PowerShell 5 has no `&&`, and cmd no `;`. */
export const runIn = (root: string, folder: string, command: string): string =>
  relative(root, folder)
    ? [changeFolder(root, folder), command, changeFolder(folder, root)].join("\n")
    : command;

/** The commands that, run in `root`, install hueproof in those of some packages that lack it. */
export function installCommands(root: string, folders: string[]): string[] {
  const manager = managerOf(root);
  return [...new Set(folders)]
    .filter((folder) => !("hueproof" in packagesOf(folder)))
    .map((folder) => {
      const atRoot = manager === "pnpm" && membersOf(folder).some((member) => member !== folder) ? " -w" : "";
      return runIn(root, folder, `${manager} ${manager === "npm" ? "install" : "add"} -D${atRoot} hueproof`);
    });
}
