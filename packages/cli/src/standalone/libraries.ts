// In the executable, this takes the place of `requireLazily`: there is no node_modules to load from.
import { fail } from "@hueproof/core/error";

/** Bundled, and run on first use. */
const LIBRARIES: Record<string, () => unknown> = {
  ignore: () => require("ignore"),
  "jsonc-parser": () => require("jsonc-parser"),
  tinyglobby: () => require("tinyglobby"),
  yaml: () => require("yaml"),
};

/** All that it lacks serves a config that is code. */
export const requireLazily = (name: string): unknown =>
  LIBRARIES[name]?.() ??
  fail(
    "unsupported",
    "",
    "the hueproof executable reads a JSON or YAML config. For TypeScript or JavaScript, use the npm package: npx hueproof",
  );
