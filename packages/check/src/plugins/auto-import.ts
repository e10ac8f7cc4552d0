// unplugin-vue-components and unplugin-auto-import, which write down in a declaration file what they supply.
import { dirname, join } from "node:path";
import { isFile, readText } from "@hueproof/project";
import type { ExportName } from "../evaluate/runtime";
import type { Graph } from "../workspace/graph";
import type { Plugin } from "./plugin";

const FILES = ["", "src", "types", "src/types", "src/typings"].flatMap((folder) =>
  ["components.d.ts", "auto-imports.d.ts"].map((name) => join(folder, name)),
);

/** `Name: typeof import("./a.vue")["default"]`, or with `.name` at its end. */
const DECLARATION = /(\w+)["']?: typeof import\(["'](.+?)["']\)(?:\[["']|\.)(\w+)/g;

function declaredIn(home: string, graph: Graph): Map<string, ExportName> {
  const names = new Map<string, ExportName>();
  for (const path of FILES.map((file) => join(home, file))) {
    graph.inputs.note("content", path);
    for (const [, name, request, exported] of isFile(path) ? readText(path).matchAll(DECLARATION) : []) {
      const from = request.startsWith(".") ? graph.resolver.resolve(request, dirname(path)) : request;
      if (from) names.set(name, [from, exported]);
    }
  }
  return names;
}

export const autoImport: Plugin = {
  autoImports(_units, graph) {
    const byHome = new Map<string, Map<string, ExportName>>();
    return (name, importer) => {
      const home = graph.resolver.homeOf(dirname(importer));
      if (!byHome.has(home)) byHome.set(home, declaredIn(home, graph));
      return byHome.get(home)?.get(name);
    };
  },
};
