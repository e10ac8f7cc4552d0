// unplugin's own types import every bundler's, so a user who has just one could not compile against them.
import type { Options } from "../options";

export type CompilerPlugin = (options?: Options) => { apply(compiler: object): void };
export type RollupPlugin = (options?: Options) => { name: string };
export type EsbuildPlugin = (options?: Options) => {
  name: string;
  setup(build: object): void | Promise<void>;
};
