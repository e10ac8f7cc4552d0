import { expect, test } from "vitest";
import { found } from "../../test/page";

const APP = {
  "src/entry-server.tsx": `import { createHandler, StartServer } from "@solidjs/start/server";
    export default createHandler(() => <StartServer document={({ assets, children }) =>
      <html><head>{assets}</head><body class="bg-gray-950"><div id="app">{children}</div></body></html>} />);`,
  "src/app.tsx": `import { Router } from "@solidjs/router"; import { FileRoutes } from "@solidjs/start/router";
    import { Suspense } from "solid-js"; import "./app.css";
    export default () => <Router root={(props) => <main class="text-gray-100"><Suspense>{props.children}</Suspense></main>}><FileRoutes /></Router>;`,
};
const LAYOUT = 'export default (props) => <div class="bg-white">{props.children}</div>;';
const PAGE = "export default () => <p>A</p>;";

test.each([
  [{ "index.tsx": PAGE }, "passes"],
  [{ "index.tsx": 'export default () => <p class="text-gray-800">A</p>;' }, "text-gray-800 on bg-gray-950"],
  [{ "blog.tsx": LAYOUT, "blog/[id].tsx": PAGE }, "text-gray-100 on bg-white"],
  [{ "(shop).tsx": LAYOUT, "(shop)/cart/index.tsx": PAGE }, "text-gray-100 on bg-white"],
  [{ "blog.tsx": LAYOUT, "blog/a.tsx": "", "about/index.tsx": PAGE }, "passes"],
])("a SolidStart page lies in its layouts, the router's root and the document: %j", async (pages, result) => {
  const routes = Object.entries(pages).map(([name, text]) => [`src/routes/${name}`, text]);
  expect(await found({ ...APP, ...Object.fromEntries(routes) }, '@import "tailwindcss";')).toBe(result);
});
