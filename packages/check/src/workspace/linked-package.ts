// A package of the same workspace is read from its sources, as what it exports may be built from them, or not yet.
import { dirname, join } from "node:path";
import { boundaryOf, isInside, membersOf, type Resolver, readManifest } from "@hueproof/project";

const OUTPUT_FOLDERS = ["dist", "build", "out"];

export class LinkedPackages {
  private folders: Map<string | undefined, string> | undefined;

  constructor(
    private readonly root: string,
    private readonly resolver: Resolver,
  ) {}

  private folderOf(name: string): string | undefined {
    if (!this.folders) {
      const workspace = boundaryOf(this.root);
      const members = workspace ? membersOf(workspace) : [];
      this.folders = new Map(
        members.map((folder) => [readManifest(join(folder, "package.json")).name, folder]),
      );
    }
    return this.folders.get(name);
  }

  /** The file that a script's import names. */
  resolve(specifier: string, importer: string): string | undefined {
    const path = this.resolver.resolve(specifier, dirname(importer));
    const [, name, rest = ""] = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*)?$/.exec(specifier) ?? [];
    const folder = name && this.folderOf(name);
    if (!folder || (path && !OUTPUT_FOLDERS.some((output) => isInside(path, join(folder, output)))))
      return path;
    const sources = [`./src${rest}`, `.${rest || "/index"}`];
    return sources.map((request) => this.resolver.resolve(request, folder)).find(Boolean) ?? path;
  }
}
