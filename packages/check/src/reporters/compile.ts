// Turns what a round found into a report.
import { toHex } from "@hueproof/core/color";
import type { Advice } from "../contrast/advice/advise";
import type { Suggestion } from "../contrast/advice/suggest";
import type { ClassEdit } from "../contrast/advice/trial";
import { type Failure, pageModeOf, themeOf } from "../contrast/measure";
import { type Mistake, stateOf } from "../contrast/mistake";
import type { Use } from "../contrast/use";
import type { Paint } from "../css/paint";
import type { Styles } from "../css/styles";
import type { DetailedFinding, Edit, Reason, Report, Skip, Verdict } from "../model/finding";
import { MOST_BRANCHES } from "../model/limits";
import { type Position, positionOf, type Site, siteKey } from "../model/source";

export const byPosition = (a: Position, b: Position): number =>
  (a.file < b.file ? -1 : Number(a.file > b.file)) || a.line - b.line || a.column - b.column;

const writtenOf = (paint: Paint | undefined, fallback: string): string =>
  paint?.name?.text.replaceAll("\0", "…") ?? paint?.site?.text ?? fallback;

const editOf = ({ at, classes, isSwap }: ClassEdit): Edit => ({
  ...positionOf(at),
  start: at.start,
  expected: at.text,
  text: [...(isSwap ? [] : [at.text]), ...classes].join(" "),
});

function pairOf({ style, pair }: Failure, fade: Paint | undefined): DetailedFinding["written"] {
  const under = fade ? ` under ${writtenOf(fade, "")}` : "";
  return [writtenOf(style.textPaint, "the default color"), writtenOf(pair.fills[0], "the page") + under];
}

function aliasesOf({ failure, site: blamed }: Mistake, reported: Site): DetailedFinding["aliases"] {
  const { fills, fades } = failure.pair;
  const sites = [
    blamed,
    ...[failure.style.textPaint, fills[0], ...fades].flatMap((paint) => paint?.site ?? []),
    reported,
  ];
  return [...new Set(sites)].map((site) => ({
    file: site.file.name,
    written: pairOf(
      failure,
      fades.find((one) => siteKey(one.site) === siteKey(site)),
    ),
    sourceLine: site.file.line(site.file.lineAt(site.start)),
  }));
}

type Naming = Pick<Styles, "prefix" | "theme">;

export function findingOf(
  mistake: Mistake,
  suggestion: Suggestion | undefined,
  { prefix, theme: configured }: Naming,
): DetailedFinding {
  const { failure, mode, required, culprit } = mistake;
  const { foreground, background, ratio, fills } = failure.pair;
  const { textPaint } = failure.style;
  // A class for an element that has none to stand beside leaves the finding where the color is set.
  const site = suggestion && !suggestion.at.text.startsWith("<") ? suggestion.at : mistake.site;
  const position = positionOf(site);
  const isAtFill =
    siteKey(site) === siteKey(fills[0]?.site) ||
    (culprit === fills[0] && siteKey(site) !== siteKey(textPaint.site));
  const fade = failure.pair.fades.find((one) => siteKey(one.site) === siteKey(site));
  const [own, other] = isAtFill ? [fills[0], textPaint] : [fade ?? textPaint, fills[0]];
  const owners = [...mistake.owners.values()];
  const isOwnText =
    owners.length === 1 && owners[0].file === site.file && (own?.box ?? mistake.use.box) === mistake.use.box;
  const isApart = other?.site && (other.box !== own?.box || other.site.file !== site.file);
  const theme = themeOf(failure);
  const aliases = aliasesOf(mistake, site);
  const companions = suggestion?.companions.map(editOf) ?? [];
  const elements = owners.map(positionOf).sort(byPosition);
  return {
    ...position,
    mode,
    ...(theme && { theme }),
    state: stateOf(mistake, prefix),
    foreground: toHex(foreground),
    background: toHex(background),
    ratio: Math.floor(ratio * 100) / 100,
    required,
    suggestion: suggestion?.text ?? null,
    ...(isApart && other.site && { from: positionOf(other.site) }),
    ...(!isOwnText && { elements }),
    owners: elements,
    sourceLine: site.file.line(position.line),
    culprit: site.text,
    written: pairOf(failure, fade),
    // Earlier baselines do not name the app's own themes.
    aliases:
      theme && !configured?.themes[theme]
        ? [...aliases, ...aliases.map((one) => ({ ...one, theme: "" }))]
        : aliases,
    other: isAtFill ? "text" : "background",
    replaces: suggestion?.isSwap ? site.text : undefined,
    companions,
    fix:
      suggestion && !suggestion.withheld
        ? {
            edits: [editOf({ ...suggestion, classes: [suggestion.text] }), ...companions],
            reach: suggestion.reach,
          }
        : undefined,
    withheld: suggestion?.withheld,
  };
}

/** In the order of the source. `wanted` are the mistakes for which advice was asked. */
export function findingsOf(
  mistakes: Mistake[],
  wanted: Mistake[],
  advice: Advice,
  naming: Naming,
): DetailedFinding[] {
  const { suggestions, variables } = advice;
  const mendedBy = new Map(variables.flatMap(([, mended], i) => mended.map((mistake) => [mistake, i])));
  const unadvised = new Set(wanted.filter((mistake) => !suggestions.has(mistake)));
  return mistakes
    .map((mistake): DetailedFinding => {
      const [suggestion, variable] = [suggestions.get(mistake), mendedBy.get(mistake)];
      const finding = { ...findingOf(mistake, suggestion, naming), variable };
      const isUnadvised = unadvised.has(mistake);
      const [setting] =
        ((isUnadvised || suggestion?.withheld === "token") && variables[variable ?? -1]) || [];
      if (setting)
        return {
          ...finding,
          suggestion: `${setting.name}: ${setting.value}`,
          replaces: undefined,
          companions: [],
        };
      return isUnadvised ? { ...finding, isUnadvised } : finding;
    })
    .sort((a, b) => byPosition(a, b) || Number(a.mode === "dark") - Number(b.mode === "dark"));
}

const TOO_MANY_SITUATIONS: Reason = {
  reason: "limit",
  detail: `its ${MOST_BRANCHES} plainest situations are measured`,
};

/** An element is checked if it was measured in every mode in some place that shows it. If not in all, it is a skip too. */
export function countUses(uses: Use[]): Pick<Report, "checked" | "skips"> {
  const best = new Map<string, Use>();
  // What a page shows of an element says more than the element alone.
  const rank = ({ skip, pageContext }: Use): number => (skip ? Number(pageContext.isPage) : 2);
  for (const use of uses) {
    const other = best.get(siteKey(use.owner));
    if (!use.pseudo && (!other || rank(use) > rank(other))) best.set(siteKey(use.owner), use);
  }
  const skips = [...best.values()].flatMap(({ owner, skip }): Skip[] =>
    skip ? [{ ...positionOf(owner), ...skip }] : [],
  );
  const elsewhere = new Map<string, Skip>();
  for (const { owner, skip, isCut, pageContext, pseudo } of uses) {
    const why = skip && (pageContext.isPage || skip.reason === "limit") ? skip : isCut && TOO_MANY_SITUATIONS;
    if (why && !pseudo && !best.get(siteKey(owner))?.skip)
      elsewhere.set(siteKey(owner), { ...positionOf(owner), ...why, isCheckedElsewhere: true });
  }
  return { checked: best.size - skips.length, skips: [...skips, ...elsewhere.values()].sort(byPosition) };
}

/** Text fails if it does anywhere, and else passes if it was measured anywhere. */
export function verdictsOf(uses: Use[]): Verdict[] {
  const verdicts = new Map<string, Verdict>();
  for (const { owner, failures, skip, modes, pseudo } of uses) {
    if (pseudo === "selection" && !failures.length) continue;
    for (const mode of modes) {
      const key = `${siteKey(owner)} ${mode}`;
      const earlier = verdicts.get(key)?.verdict;
      const isSkipped = skip && (skip.mode ?? mode) === mode && earlier !== "passes";
      const isFailing = earlier === "fails" || failures.some((failure) => pageModeOf(failure) === mode);
      verdicts.set(key, {
        ...positionOf(owner),
        mode,
        verdict: isFailing ? "fails" : isSkipped ? "skipped" : "passes",
      });
    }
  }
  return [...verdicts.values()].sort(byPosition);
}
