import { oneOf, type Route } from "../render/route";
import type { Plugin } from "./plugin";
import { type App, holding } from "./shared/app";
import { filesIn } from "./shared/file-routes";

function routes(app: App): Route[] {
  const folder = app.folder("src/routes", /\.svelte$/);
  const files = filesIn(folder).filter((path) => /[\\/]\+[^\\/]*\.svelte$/.test(path));
  if (!files.length) return [];
  const document = app.find(/^src\/app\.html$/);
  // `+page@.svelte` leaves every layout but the outermost. One that names another layout is not placed.
  const resets = files.filter((path) => path.endsWith("+page@.svelte")).map((path) => app.render(path));
  const root = folder.files.get("+layout");
  const content = oneOf([
    app.pagesIn(folder, /^\+(page|error)$/, /^\+layout$/),
    resets.length ? app.render(root, { children: oneOf(resets) }) : undefined,
  ]);
  return [
    {
      content: app.document(document, content, holding(/%sveltekit\.body%/)),
      files: [document ?? [], files].flat(),
    },
  ];
}

export const svelteKit: Plugin = { routes };
