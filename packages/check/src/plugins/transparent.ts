// The packages of which the user says, in `check.transparent`, that their components paint nothing.
import type { Plugin } from "./plugin";
import { primitiveAs } from "./shared/stubs";

export function transparent(packages: readonly string[]): Plugin {
  const names = packages.map((name) => name.replaceAll(".", "\\.").replace("*", "[^/]+"));
  if (!names.length) return {};
  return {
    packages: new RegExp(`^(${names.join("|")})(/|$)`),
    components: [[/./, primitiveAs(() => "div")]],
  };
}
