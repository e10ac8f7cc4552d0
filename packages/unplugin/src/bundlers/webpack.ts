// webpack and Rspack. css-loader follows an @import past every other loader, so the modules are real files.
import { existsSync } from "node:fs";
import { relative } from "node:path";
import type { BuildResult } from "@hueproof/check/build";
import { describeUnwritten, isUnsaid } from "@hueproof/project";
import type { ResolvedOptions } from "../options";
import { Build, REQUESTS } from "./build";

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
  tapPromise(name: string, listener: (argument: Argument) => Promise<void>): void;
}

interface Compilation extends Record<"errors" | "warnings", Error[]> {
  compiler: Compiler;
  modules: Iterable<object>;
  fileDependencies: { add(file: string): void };
  missingDependencies: { add(file: string): void };
}

/** The part of a compiler that the two have in common, and that hueproof uses. */
export interface Compiler {
  options: { context?: string; output: { path?: string }; resolve: { alias?: object } };
  hooks: Record<"run" | "watchRun" | "afterDone" | "watchClose", Hook<unknown>> & {
    finishMake: Hook<Compilation>;
  };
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
  watching?: { invalidate(): void };
  getInfrastructureLogger(name: string): { info(message: string): void };
}

const POLL_MS = 200;

export function applyToCompiler(compiler: Compiler, options: ResolvedOptions): void {
  const build = new Build(compiler.options.context ?? process.cwd(), options);
  const { project } = build;
  project.refresh();
  const write = () => ({ script: build.write("script"), stylesheet: build.write("stylesheet") });
  const files = write();
  let written = project.theme;
  let unwritten: string | undefined;
  let lookout: NodeJS.Timeout | undefined;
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
    unwritten = undefined;
    if (project.theme === written) return;
    try {
      write();
      written = project.theme;
    } catch (error) {
      unwritten = describeUnwritten(error);
    }
    // The watcher has not seen this write yet, and may never look in node_modules.
    for (const file of Object.values(files)) {
      compiler.inputFileSystem?.purge?.(file);
      compiler.fileTimestamps?.delete(file);
      compiler.modifiedFiles &&= new Set([...compiler.modifiedFiles, file]);
    }
  }
  compiler.hooks.run.tap("hueproof", start);
  compiler.hooks.watchRun.tap("hueproof", () => {
    clearInterval(lookout);
    start();
    if (project.file && isUnsaid("file", project.root, project.file))
      compiler.getInfrastructureLogger("hueproof").info(`Using ${relative(project.root, project.file)}`);
  });
  // The watcher starts only after a build. It then takes a missing file that has turned up meanwhile for an old one
  // if its time says so, as that of a renamed file does.
  compiler.hooks.afterDone.tap("hueproof", () => {
    clearInterval(lookout);
    if (!compiler.watching) return;
    lookout = setInterval(() => {
      if (!project.isStale) return;
      clearInterval(lookout);
      compiler.watching?.invalidate();
    }, POLL_MS).unref();
  });
  compiler.hooks.watchClose.tap("hueproof", () => clearInterval(lookout));

  compiler.hooks.finishMake.tapPromise("hueproof", async (compilation) => {
    // A child compiler, such as an HTML plugin's, inherits this hook.
    if (compilation.compiler !== compiler) return;
    const isTheme = (module: object): boolean =>
      "resource" in module && Object.values(files).includes(`${module.resource}`);
    const isMissed = project.isCheckOnly && [...compilation.modules].some(isTheme);
    const fault = isMissed ? project.error?.message : (build.fault ?? unwritten);
    const { warnings = [], error = fault } = (await checking) ?? {};
    const report = (message: string): Error => new compiler.webpack.WebpackError(`[hueproof] ${message}`);
    for (const warning of [...build.cautions("rspack" in compiler ? "@rspack/core" : "webpack"), ...warnings])
      compilation.warnings.push(report(warning));
    if (error) compilation.errors.push(report(error));
    for (const file of project.watched) {
      compilation[existsSync(file) ? "fileDependencies" : "missingDependencies"].add(file);
    }
  });
}
