// The stylesheets that hold for the whole project: its own, and those that they import.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { readText, stampOf } from "@hueproof/project";
import { parseSheet, type Sheet } from "./design/sheet";
import { isStylesheet } from "./source-name";

/** What Tailwind or hueproof wrote is not the user's. */
export const isGenerated = (css: string): boolean => /\/\*! tailwindcss v|--(hp|at)-noise:/.test(css);

function findImport(specifier: string, importer: string): string | undefined {
  if (/^(tailwindcss|hueproof)(\/|$)|^[a-z]+:|^\/\//.test(specifier)) return;
  const local = resolve(dirname(importer), specifier);
  const found = [local, `${local}.css`].find((path) => isStylesheet(path) && stampOf(path));
  if (found) return found;
  const { resolve: resolveModule } = createRequire(importer);
  try {
    if (isStylesheet(specifier)) return resolveModule(specifier);
    const manifest = resolveModule(`${specifier}/package.json`);
    const { style, exports } = JSON.parse(readFileSync(manifest, "utf8"));
    return resolve(dirname(manifest), exports?.["."]?.style ?? style);
  } catch {
    // An alias, or a package with no stylesheet that can be found. Its classes stay unknown.
  }
}

export class Stylesheets {
  private readonly read = new Map<string, { stamp?: string; sheet?: Sheet; imports: string[] }>();

  private load(file: string): { sheet?: Sheet; imports: string[] } {
    const stamp = stampOf(file);
    const known = this.read.get(file);
    if (known && known.stamp === stamp) return known;
    let sheet: Sheet | undefined;
    try {
      const text = readText(file);
      sheet = isGenerated(text) ? undefined : parseSheet({ text, start: 0 });
    } catch {
      // It is reported when it is checked. While it is half typed, what it said last still stands.
      sheet = stamp ? known?.sheet : undefined;
    }
    const imports = (sheet?.statements ?? []).flatMap((statement) => {
      const specifier = /^import\s+(?:url\()?["']([^"']+)/.exec(statement)?.[1];
      return (specifier && findImport(specifier, file)) || [];
    });
    this.read.set(file, { stamp, sheet, imports });
    return { sheet, imports };
  }

  /** The global stylesheets among some files, with their imports. A CSS module's names are its own. */
  collect(files: Iterable<string>): Map<string, Sheet> {
    const sheets = new Map<string, Sheet>();
    const queue = new Set([...files].filter((file) => isStylesheet(file) && !/\.module\.\w+$/.test(file)));
    for (const file of queue) {
      const { sheet, imports } = this.load(file);
      if (sheet) sheets.set(file, sheet);
      for (const imported of imports) queue.add(imported);
    }
    return sheets;
  }
}
