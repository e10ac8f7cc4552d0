export { Checker } from "./checker";
export type { DetailedFinding, Finding, Report } from "./finding";
export { fix } from "./fix";
export type { Level } from "./judge/measure";
export { applyBaseline, BASELINE_FILE, readBaseline, writeBaseline } from "./report/baseline";
export { toGithub, toJson, toSarif } from "./report/formats";
export { count, formatFindings, formatProblem, formatSkips, formatSummary, type Styles } from "./report/text";
export { isSourceName } from "./source-name";
