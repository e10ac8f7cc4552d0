// What the React components share with this package, and users do not get.
export { adoptOptions } from "./adopt";
export { defaultCss, hostCss, modeCss, SCOPE_ATTRIBUTE, scopeCss } from "./css";
export { restoreMode } from "./mode";
export { restyled } from "./page";
export { addSheet } from "./sheets";
export { warnOfUnset } from "./unset";
