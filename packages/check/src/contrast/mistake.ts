// Gathers failures into mistakes: one for each class that the user would change, and each pair of colors.
import type { ModeName } from "@hueproof/core/config";
import { splitClass } from "../css/class-name";
import type { Paint } from "../css/paint";
import { type Site, siteKey } from "../model/source";
import { type Failure, isOnlyFaded, pageModeOf } from "./measure";
import type { Use } from "./use";

export interface Mistake {
  site: Site;
  /** The color that the site sets. Missing if neither color is written anywhere, and the site is the element. */
  culprit?: Paint;
  mode: ModeName;
  /** The first failure, and the text that it is of. */
  failure: Failure;
  use: Use;
  owners: Map<string, Site>;
  required: number;
}

/** A background this many elements further out than the text's color is there for much else. */
const FAR = 5;

export const variantsOf = (paint: Paint | undefined): string[] =>
  paint?.site && !/:\s|^(color|background[\w-]*):/.test(paint.site.text)
    ? splitClass(paint.name?.text ?? paint.site.text)[0]
    : [];

/**
 * Of the text's color and its background, the one that is most this text's own: written in the file that the text
 * is in, on the nearer element, or for fewer situations.
 */
function culpritOf(failure: Failure, { owner, pseudo }: Use): Paint | undefined {
  const {
    style: { textPaint },
    pair,
  } = failure;
  // The text passes until it is selected, so the highlight is what to change.
  const highlight =
    pseudo === "selection" && [textPaint, pair.fills[0]].find((paint) => paint?.isHighlight && paint.site);
  if (highlight) return highlight;
  const fade = pair.fades.find(({ site }) => site);
  if (fade && isOnlyFaded(failure)) return fade;
  const rank = (paint: Paint): number[] => [
    Number(paint.site?.file === owner.file),
    paint.box?.chain.length ?? 0,
    // A caller's class comes later in the source than its component, and is on the tag that holds the text.
    Number(paint.site?.file === owner.file && paint.site.start > owner.start),
    variantsOf(paint).length,
  ];
  const [text, fill] = [textPaint, pair.fills[0]].map((paint) => (paint?.site ? paint : undefined));
  if (!text || !fill) return text ?? fill ?? fade;
  const [a, b] = [rank(text), rank(fill)];
  const differing = a.findIndex((value, i) => value !== b[i]);
  // The page's own colors are not what to change for one component's text.
  const isPage = (paint: Paint): boolean => /^(html|body)$/.test(paint.box?.tag ?? "");
  if (isPage(text) || isPage(fill))
    return isPage(fill) && (!isPage(text) || text.name || !fill.name) ? text : fill;
  return differing >= 0 && b[differing] > a[differing] && a[1] - b[1] < FAR ? fill : text;
}

function isIgnored({ style: { textPaint }, pair }: Failure, { owner, box }: Use, site: Site): boolean {
  const own = [textPaint, ...pair.fills.filter((fill) => fill.box === box)];
  return [
    site,
    owner,
    box.site,
    textPaint.box?.site,
    ...own.flatMap((paint) => [paint.site, paint.rule]),
  ].some((one) => one?.file.isIgnored(one.start));
}

export function gatherMistakes(uses: Use[]): Mistake[] {
  const mistakes = new Map<string, Mistake>();
  for (const use of uses) {
    // A state or a theme that changes neither color is the same mistake.
    const seen = new Map<string, Mistake | undefined>();
    for (const failure of use.failures) {
      const { foreground, background, required } = failure.pair;
      const mode = failure.style.mode ?? pageModeOf(failure);
      const colors = `${mode} ${foreground} ${background}`;
      if (!seen.has(colors)) {
        const culprit = culpritOf(failure, use);
        const site = culprit?.site ?? use.owner;
        // Text whose color is set in another place needs advice of its own.
        const apart = culprit?.isHighlight ? "" : siteKey(failure.style.textPaint.site);
        const key = `${siteKey(site)} ${apart} ${colors}`;
        const isSilent = isIgnored(failure, use, site);
        if (!isSilent && !mistakes.has(key))
          mistakes.set(key, { site, culprit, mode, failure, use, owners: new Map(), required });
        seen.set(colors, isSilent ? undefined : mistakes.get(key));
      }
      const mistake = seen.get(colors);
      mistake?.owners.set(siteKey(use.owner), use.owner);
      if (mistake && required > mistake.required) Object.assign(mistake, { required, failure, use });
    }
  }
  return [...mistakes.values()];
}

/** `rest`, `hover`, `focus` or `active`, after the other variants that a failure takes. */
export function stateOf({ failure: { pathCondition, style, pair }, use }: Mistake, prefix: string): string {
  const isOn = (subject: string): boolean =>
    pathCondition.some(({ test, holds }) => holds && test.subject === subject);
  const action = isOn("@press")
    ? "active"
    : isOn("@pointer")
      ? "hover"
      : isOn("@focus")
        ? "focus"
        : undefined;
  const variants = [style.textPaint, ...pair.fills, ...pair.fades]
    .flatMap(variantsOf)
    .filter(
      (variant) =>
        variant !== prefix && !/^(not-|group-)?(dark|hover|focus|active|enabled)|^\*|^\[&[_>]/.test(variant),
    );
  const labels = variants.length
    ? variants
    : [
        ...pathCondition.flatMap(({ test, holds }) => (holds && test.label) || []),
        ...(use.pseudo ? [use.pseudo] : []),
      ];
  return [...new Set(labels), ...(action ? [action] : labels.length ? [] : ["rest"])].join(":");
}
