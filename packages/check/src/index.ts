export type { Level } from "./contrast/measure";
export { Checker } from "./hosts/checker";
export { fix } from "./hosts/fix";
export type { DetailedFinding, Finding, Report, Verdict } from "./model/finding";
export { applyBaseline, BASELINE_FILE, readBaseline, writeBaseline } from "./reporters/baseline";
export { describeCoverage, describeNoPass, describeShortfall } from "./reporters/coverage";
export { toFailedSarif, toGithub, toJson, toSarif } from "./reporters/formats";
export {
  count,
  describeFault,
  formatBriefly,
  formatFindings,
  formatProblem,
  formatSkips,
  formatSummary,
  formatWithheld,
  type Styles,
} from "./reporters/text";
export { isReadable } from "./workspace/graph";
