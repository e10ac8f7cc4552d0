// webpack and Rspack. css-loader follows an @import past every other loader, so the modules are real files.
import { existsSync } from "node:fs";
import type { BuildResult } from "@hueproof/check/build";
import type { ResolvedOptions } from "../options";
import { Build, REQUESTS } from "./build";

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
  tapPromise(name: string, listener: (argument: Argument) => Promise<void>): void;
}

interface Compilation extends Record<"errors" | "warnings", Error[]> {
  compiler: Compiler;
  fileDependencies: { add(file: string): void };
  missingDependencies: { add(file: string): void };
}

/** The part of a compiler that the two have in common, and that hueproof uses. */
export interface Compiler {
  options: { context?: string; output: { path?: string }; resolve: { alias?: object } };
  hooks: Record<"run" | "watchRun", Hook<unknown>> & { finishMake: Hook<Compilation> };
  webpack: {
    WebpackError: new (message: string) => Error;
    NormalModuleReplacementPlugin: new (
      pattern: RegExp,
      replace: (data: { request: string }) => void,
    ) => { apply(compiler: Compiler): void };
  };
  inputFileSystem?: { purge?(file: string): void };
  fileTimestamps?: Map<string, unknown>;
  modifiedFiles?: ReadonlySet<string>;
}

export function applyToCompiler(compiler: Compiler, options: ResolvedOptions): void {
  const build = new Build(compiler.options.context ?? process.cwd(), options);
  const { project } = build;
  project.refresh();
  const write = () => ({ script: build.write("script"), stylesheet: build.write("stylesheet") });
  const files = write();
  let written = project.theme;
  let checking: Promise<BuildResult> | undefined;

  // To webpack, `virtual:` is a URL scheme, which it refuses before it looks at aliases or resolvers.
  new compiler.webpack.NormalModuleReplacementPlugin(/^virtual:hueproof(\.css)?$/, (data) => {
    data.request = files[REQUESTS.get(data.request) ?? "script"];
  }).apply(compiler);
  const { resolve } = compiler.options;
  resolve.alias = Array.isArray(resolve.alias)
    ? [{ name: "hueproof/theme.css", alias: files.stylesheet, onlyModule: true }, ...resolve.alias]
    : { "hueproof/theme.css$": files.stylesheet, ...resolve.alias };

  function start(): void {
    build.start();
    checking = build.check(compiler.options.output.path);
    if (project.theme === written) return;
    written = project.theme;
    // The watcher has not seen this write yet, and may never look in node_modules.
    for (const file of Object.values(write())) {
      compiler.inputFileSystem?.purge?.(file);
      compiler.fileTimestamps?.delete(file);
      compiler.modifiedFiles &&= new Set([...compiler.modifiedFiles, file]);
    }
  }
  compiler.hooks.run.tap("hueproof", start);
  compiler.hooks.watchRun.tap("hueproof", start);

  compiler.hooks.finishMake.tapPromise("hueproof", async (compilation) => {
    // A child compiler, such as an HTML plugin's, inherits this hook.
    if (compilation.compiler !== compiler) return;
    const { warnings = [], error = project.error?.message } = (await checking) ?? {};
    const report = (message: string): Error => new compiler.webpack.WebpackError(`[hueproof] ${message}`);
    for (const warning of warnings) compilation.warnings.push(report(warning));
    if (error) compilation.errors.push(report(error));
    for (const file of project.watched) {
      compilation[existsSync(file) ? "fileDependencies" : "missingDependencies"].add(file);
    }
  });
}
