import type { Value } from "../model/value";
import { oneOf, type Route } from "../render/route";
import type { Plugin } from "./plugin";
import { type App, holding } from "./shared/app";
import type { Folder } from "./shared/file-routes";

/** A page or a layout, and the layout that it is in. */
interface RouteFile {
  path: string;
  isLayout: boolean;
  parent?: RouteFile;
}

/** A folder's name, and the nearest layout at or above it. */
type Segment = [name: string, layout: RouteFile | undefined];

/** `+page@name` and `+layout@name` leave the layouts inside the folder of that name. The root has none. */
function routeFilesIn({ files, folders }: Folder, name: string, above: Segment[]): RouteFile[] {
  const named = (pattern: RegExp, segments: Segment[]): RouteFile[] =>
    [...files].flatMap(([file, path]) => {
      const [isRoute, kind, reset] = pattern.exec(file) ?? [];
      const [, parent] = segments.findLast(([one]) => reset === undefined || one === reset) ?? [];
      return isRoute ? { path, isLayout: kind === "layout", parent } : [];
    });
  const layouts = named(/^\+(layout)(?:@(.*))?$/, above);
  const segments: Segment[] = [...above, [name, layouts[0] ?? above.at(-1)?.[1]]];
  return [
    ...layouts,
    ...named(/^\+(page|error)(?:@(.*))?$/, segments),
    ...[...folders].flatMap(([inner, folder]) => routeFilesIn(folder, inner, segments)),
  ];
}

const chainOf = ({ path, parent }: RouteFile): string[] => [...(parent ? chainOf(parent) : []), path];

function routes(app: App): Route[] {
  const all = routeFilesIn(app.folder("src/routes", /\.svelte$/), "", []);
  const document = app.find(/^src\/app\.html$/);
  const leaves = all.filter((one) => !one.isLayout || !all.some(({ parent }) => parent === one));
  return app.byStylesheets(leaves.map(chainOf)).map((files) => {
    const inside = (layout?: RouteFile): Value =>
      oneOf(
        all
          .filter(({ path, parent }) => parent === layout && files.includes(path))
          .map((one) => app.render(one.path, one.isLayout ? { children: inside(one) } : {})),
      );
    return {
      content: app.document(document, inside(), holding(/%sveltekit\.body%/)),
      files: [document ?? [], files].flat(),
      isWhole: !!document,
    };
  });
}

export const svelteKit: Plugin = { routes };
