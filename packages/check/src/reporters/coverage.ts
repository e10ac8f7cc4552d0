// How much of the text was measured, where that is too little for a clean report to mean much.
import { REASONS, type Report, type Skip } from "../model/finding";
import { count, groupBy, printable } from "./text";

const commonest = (skips: Skip[], keyOf: (skip: Skip) => string): Skip[] =>
  groupBy(skips, keyOf).sort((a, b) => b.length - a.length)[0] ?? [];

function mainCause({ skips }: Report): string {
  const group = commonest(skips, ({ reason }) => reason);
  const alike = commonest(group, ({ detail = "" }) => detail);
  const { reason, detail } = alike[0];
  const example = detail && alike.length > group.length / 2 ? ` (${printable(detail).slice(0, 80)})` : "";
  return `${count(group.length, "was", "were")} skipped, as ${REASONS[reason]}${example}.`;
}

/** Says that the app has text and that none of it could be measured, if that is so. */
export const describeNoPass = (report: Report): string | undefined =>
  report.isUnmeasured && report.skipped
    ? `Nothing could be measured, so this is no pass. ${mainCause(report)}`
    : undefined;

/** Says that under half of the text was measured, if that is so. */
export function describeCoverage(report: Report): string | undefined {
  const { checked, skipped } = report;
  if (checked >= skipped) return;
  const share = Math.floor((100 * checked) / (checked + skipped));
  return describeNoPass(report) ?? `Only ${share}% of the text could be measured. ${mainCause(report)}`;
}

/** Says that less was measured than the `least` percentage that a `setting` asks for, if that is so. */
export function describeShortfall(
  report: Report,
  least: number | undefined,
  setting: string,
): string | undefined {
  const { checked, skipped } = report;
  if (100 * checked >= (least ?? 0) * (checked + skipped)) return;
  const share = Math.floor((1000 * checked) / (checked + skipped)) / 10;
  return `${share}% of the text was checked, and ${setting} asks for ${least}%. ${mainCause(report)}`;
}
