// What the React components share with this package, and users do not get.
export { modeCss, SCOPE_ATTRIBUTE, scopeCss, treeCss } from "./css";
export { restoreMode } from "./mode";
export { addSheet } from "./sheets";
