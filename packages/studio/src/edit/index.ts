// Edits that keep the rest of a file's text as it is, for `hueproof init`.
export { setIn } from "../changes";
export { type Manner, plainManner, printKey, printValue } from "../print";
export { appendEntry, appendSource, prependSource } from "./entries";
export { readJson } from "./json";
export { addAfterImports, mannerOfScript, readModule } from "./module";
export { parseScript } from "./script";
export { cut, lineEnd, lineStart, marginAt, type Node, splice } from "./tree";
export { readYaml } from "./yaml";
