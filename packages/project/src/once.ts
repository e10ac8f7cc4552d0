/** Frameworks load a plugin once for each of their builds, sometimes as a module of its own, so this is global. */
const KEY = Symbol.for("hueproof.said");

/** Whether this process is yet to say a thing. From now on it is not. */
export function isUnsaid(...subject: string[]): boolean {
  const scope = globalThis as { [KEY]?: Set<string> };
  scope[KEY] ??= new Set();
  return scope[KEY].size < scope[KEY].add(subject.join("\n")).size;
}
