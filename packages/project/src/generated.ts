// Tailwind reads an @import from disk and never asks the bundler, so the stylesheets have to be real files.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Theme, toCss, toTailwind } from "@hueproof/core";
import { fail } from "@hueproof/core/error";
import { claim } from "./claim";
import { realPath } from "./paths";
import { Project } from "./project";
import { packageOf } from "./workspace";
import { changeFiles, writeIfChanged } from "./write";

const EMITTERS = { theme: toCss, tailwind: toTailwind };

export type Sheet = keyof typeof EMITTERS;

/** Without a manifest of their own the files would fall under the app's, whose `sideEffects` may have them dropped. */
const MANIFEST = '{ "private": true, "sideEffects": ["*.css"] }\n';

/** What an adapter was last given, for tools that run no adapter. */
const OPTIONS = "options.json";

/** This user's folder among the system's temporary files. */
export function temporaryHome(): string {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `hueproof-${user ?? "files"}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (user !== undefined && statSync(folder).uid !== user) throw new Error(`${folder} is another user's`);
  return folder;
}

/** The places for a package's files, best first. Turbopack reads nothing outside the project, so that comes second. */
const HOMES: ((owner: string) => string)[] = [
  (owner) => join(owner, "node_modules", ".hueproof"),
  (owner) => {
    writeIfChanged(join(owner, ".hueproof", ".gitignore"), "*\n");
    return join(owner, ".hueproof");
  },
  temporaryHome,
];

function claimFolder({ root, folder, options, stylesheet }: Project): string {
  const hash = createHash("sha256")
    .update(JSON.stringify([realPath(folder), options, stylesheet && packageOf(dirname(stylesheet))]))
    .digest("hex");
  const faults: string[] = [];
  for (const homeOf of HOMES) {
    try {
      const home = homeOf(packageOf(root) ?? root);
      const stem = join(home, hash.slice(0, 10));
      let slot = 0;
      while (!claim(`${stem}-${slot}`)) slot++;
      writeIfChanged(join(`${stem}-${slot}`, "package.json"), MANIFEST);
      writeIfChanged(join(home, OPTIONS), JSON.stringify({ folder, options }));
      return realPath(`${stem}-${slot}`);
    } catch (error) {
      faults.push((error as Error).message);
    }
  }
  return fail(
    "file",
    "",
    `hueproof has no folder that it can write its stylesheets to:\n  ${faults.join("\n  ")}`,
  );
}

/** The project as an adapter last built it in a package, with the options that are inline in a build tool's config. */
export function lastBuilt(owner: string): Project | undefined {
  try {
    const { folder, options } = JSON.parse(readFileSync(join(HOMES[0](owner), OPTIONS), "utf8"));
    return new Project(folder, options);
  } catch {
    return undefined;
  }
}

/**
 * A project's generated stylesheets. Two dev servers never share them, yet a lone one gets the same paths at
 * every start: Vite bundles all dependencies again when an alias changes.
 */
export class GeneratedFiles {
  readonly paths: Record<Sheet, string>;

  constructor(project: Project) {
    const folder = claimFolder(project);
    this.paths = { theme: join(folder, "theme.css"), tailwind: join(folder, "tailwind.css") };
  }

  /** Writes the stylesheets, empty if there is no theme yet, and returns the paths of those that changed. */
  write(theme: Theme | undefined): string[] {
    const sheets = Object.keys(EMITTERS) as Sheet[];
    return changeFiles(
      sheets.map((sheet) => ({ path: this.paths[sheet], after: theme ? EMITTERS[sheet](theme) : "" })),
    );
  }
}

/** What to tell the user when a generated file could not be written. */
export const describeUnwritten = (error: unknown): string =>
  `hueproof could not write the theme, so the last one stays. Save the config to try again. ${(error as Error).message}`;
