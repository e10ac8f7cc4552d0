// The components and functions that Nuxt, and Vite's plugins for Vue, import without being asked.

import type { ExportName, Runtime } from "../../evaluate/runtime";
import { readScript } from "../../languages";
import { declaredBy, spell } from "../../languages/nodes";
import type { Source } from "../../model/source";
import type { Unit } from "../../workspace/graph";

const wordsOf = (name: string): string[] =>
  name
    .split(/[-_.\s]|(?<=[a-z\d])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase());

/** Nuxt names a component by its folders and its file, and drops what the file's name repeats of them. */
function componentName(parts: string[]): string {
  const file = wordsOf(
    (parts.at(-1) as string).replace(/(\.(client|server|global))?\.\w+$/, "").replace(/^index$/i, ""),
  );
  const folders = parts.slice(0, -1).flatMap(wordsOf);
  const repeated = folders.findIndex((_, i) => folders.slice(i).every((word, j) => file[j] === word));
  return [...(repeated < 0 ? folders : folders.slice(0, repeated)), ...file].join("");
}

/** The names of the values that a script exports. */
function exportsOf(source: Source): string[] {
  try {
    return readScript(source).shared.flatMap((node) =>
      node.type === "ExportNamedDeclaration" && node.exportKind !== "type"
        ? [...declaredBy(node.declaration), ...node.specifiers.map(({ exported }) => spell(exported))]
        : [],
    );
  } catch {
    // It does not parse, so its names stay unknown.
    return [];
  }
}

export function autoImports(units: Unit[]): Runtime["autoImport"] {
  if (!units.some(({ program }) => program?.dialect === "vue")) return () => undefined;
  const targets = new Map<string, ExportName>();
  const plain = new Map<string, ExportName | undefined>();
  const barreled = new Map<string, ExportName>();
  for (const { source } of units) {
    // A route may be called /components.
    if (/(^|\/)pages\/(.*\/)?components\//.test(source.name)) continue;
    const [, inner] = /(?:^|\/)components\/(.*\.vue)$/.exec(source.name) ?? [];
    if (inner) {
      const parts = inner.split("/");
      targets.set(componentName(parts), [source.path, "default"]);
      // With `pathPrefix: false` a file's own name serves, if it is the only one.
      const name = componentName(parts.slice(-1));
      plain.set(name, plain.has(name) ? undefined : [source.path, "default"]);
      if (parts.length > 2)
        plain.set(componentName([parts[0], ...parts.slice(-1)]), [source.path, "default"]);
    } else if (/(^|\/)components\/ui\/[^/]+\/index\.[jt]s$/.test(source.name)) {
      // shadcn-nuxt registers all that such a file exports, some of which is a library's.
      for (const name of exportsOf(source))
        if (/^[A-Z]/.test(name)) barreled.set(name.toLowerCase(), [source.path, name]);
    } else if (/(^|\/)(utils|composables)\/[^/]+\.[jt]s$/.test(source.name)) {
      for (const name of exportsOf(source)) targets.set(`.${name}`, [source.path, name]);
    }
  }
  for (const [name, target] of [...plain, ...barreled])
    if (target && !targets.has(name)) targets.set(name, target);
  return (name, importer) => {
    if (!importer.endsWith(".vue")) return;
    return (
      targets.get(`.${name}`) ??
      (/^[A-Z]/.test(name) ? targets.get(name.replace(/^Lazy/, "").toLowerCase()) : undefined)
    );
  };
}
