export { Checker } from "./checker";
export type { Finding, Report } from "./finding";
export { formatFindings, formatProblem, formatSummary, toJson } from "./format";
export type { Level } from "./judge/paint";
export { isSourceName } from "./source-name";
