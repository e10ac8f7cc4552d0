export { CONFIG_NAMES, findConfig, findMisnamed, findRoot } from "./find";
export { GeneratedFiles, type Sheet } from "./generated";
export { loadConfig } from "./load";
export { Project, type ProjectOptions } from "./project";
export { readText } from "./text";
export { writeTokenTypes } from "./token-types";
export { writeAtomically, writeIfChanged } from "./write";
