export { Checker } from "./checker";
export type { DetailedFinding, Finding, Report } from "./finding";
export { fix } from "./fix";
export type { Level } from "./judge/measure";
export { applyBaseline, BASELINE_FILE, readBaseline, writeBaseline } from "./report/baseline";
export { describeCoverage, describeNoPass } from "./report/coverage";
export { toFailedSarif, toGithub, toJson, toSarif } from "./report/formats";
export {
  count,
  describeFault,
  formatFindings,
  formatProblem,
  formatSkips,
  formatSummary,
  formatWithheld,
  type Styles,
} from "./report/text";
export { isSourceName } from "./source-name";
