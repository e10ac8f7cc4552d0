import { toHex } from "@hueproof/core/color";
import type { Declaration } from "../design/declaration";
import type { Design } from "../design/design";
import type { Sheet } from "../design/sheet";
import { emptyReport, type Report } from "../finding";
import { Lines } from "../lines";
import type { Element, Span, Tree } from "../read/tree";
import { type Box, buildBox } from "./box";
import { fails, type Level } from "./paint";
import { ruleBoxes } from "./rules";
import { suggest } from "./suggest";
import { type Failure, Trial } from "./trial";

export interface ParsedFile {
  /** From the project's root. */
  name: string;
  source: string;
  tree: Tree;
  sheets: Sheet[];
}

/** Their content is not text on the page, or is not painted with `color`. */
const NO_TEXT =
  /^(head|svelte:head|title|script|style|noscript|svg|math|video|audio|canvas|iframe|object|datalist|option|optgroup)$/;

const CONTROL = /^(input|select|textarea|button)$/;

const disabledControlsIn = ({ element, children }: Box): Element[] =>
  CONTROL.test(element.name) && element.exempt === true ? [element] : children.flatMap(disabledControlsIn);

/** The label of a disabled control is disabled with it. */
function isDisabledLabel(label: Box, disabled: Element[]): boolean {
  const id = label.element.attributes.get("for") ?? label.element.attributes.get("htmlFor");
  return id
    ? disabled.some(({ attributes }) => attributes.get("id") === id)
    : disabledControlsIn(label).length > 0;
}

function stateOf({ state, outcome }: Failure): string {
  const variants = [outcome.text, ...outcome.fills].flatMap(({ source }) => source?.variants ?? []);
  const others = variants.filter(
    (variant) => !/^(not-|group-)?(dark|hover|focus|active|enabled)/.test(variant),
  );
  return [...new Set(others), ...(state.name === "rest" && others.length ? [] : [state.name])].join(":");
}

/** What a finding points at: the element's own text color, unless it is its background that changed. */
function culpritOf({ outcome }: Failure, { declarations, element }: Box): Span {
  const [text, fill] = [outcome.text, outcome.fills[0]].map((one) =>
    declarations.includes(one) ? one : undefined,
  );
  const narrowness = (one: Declaration): number => one.states.length + Number(!!one.mode);
  const culprit = text && fill && narrowness(fill) > narrowness(text) ? fill : (text ?? fill);
  return culprit?.source ?? { text: `<${element.name}`, start: element.start };
}

class Judge {
  readonly report = emptyReport();
  private readonly lines: Lines;
  private readonly ignored: Set<number>;
  private readonly seen = new Set<string>();

  constructor(
    private readonly file: ParsedFile,
    private readonly design: Design,
    private readonly level: Level,
  ) {
    this.lines = new Lines(file.source);
    this.ignored = this.lines.ignored([
      ...file.tree.comments,
      ...file.sheets.flatMap(({ comments }) => comments),
    ]);
  }

  private isIgnored({ outcome }: Failure, { chain, box }: Trial): boolean {
    const { text, fills } = outcome;
    const owner = chain.find(({ declarations }) => declarations.includes(text));
    const written = [text, ...fills.filter((fill) => box.declarations.includes(fill))];
    const starts = written.flatMap(({ source, ruleStart }) => [source?.start, ruleStart]);
    return [box.element.start, owner?.element.start, ...starts].some(
      (start) => start !== undefined && this.ignored.has(this.lines.lineAt(start)),
    );
  }

  private addFinding(failure: Failure, trial: Trial, isRule: boolean): void {
    const { foreground, background, ratio, required, place, text, fills } = failure.outcome;
    const { start, text: culprit } = culpritOf(failure, trial.box);
    // A state or a theme that changes neither color is the same finding.
    const anchor = trial.box.declarations.includes(text) ? text.source?.start : trial.box.element.start;
    const key = [anchor, place.mode, foreground, background].join();
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const line = this.lines.lineAt(start);
    const suggestion = suggest(trial, failure, isRule);
    this.report.findings.push({
      file: this.file.name,
      line,
      column: this.lines.columnAt(start),
      mode: place.mode,
      ...(place.theme && { theme: place.theme }),
      state: stateOf(failure),
      foreground: toHex(foreground),
      background: toHex(background),
      ratio: Math.floor(ratio * 100) / 100,
      required,
      suggestion: suggestion?.text ?? null,
      sourceLine: this.lines.text(line),
      length: culprit.length,
      written: [text.source?.text ?? "", fills[0]?.source?.text ?? ""],
      replaces: suggestion?.replaces,
    });
  }

  try(chain: Box[], isRule = false): void {
    const trial = new Trial(chain, this.design, this.level);
    const { results } = trial;
    if (results.length && results.every(({ outcome }) => outcome === "exempt")) return;
    const failures = results.filter((result): result is Failure => fails(result.outcome));
    const certain = failures.filter((failure) => trial.isCertain(failure));
    for (const failure of certain)
      if (!this.isIgnored(failure, trial)) this.addFinding(failure, trial, isRule);
    const isMeasured = failures.length
      ? certain.length
      : results.some(({ outcome }) => typeof outcome === "object");
    this.report[isMeasured ? "checked" : "skipped"]++;
  }

  walk(chain: Box[], disabled = disabledControlsIn(chain[0])): void {
    const box = chain[chain.length - 1];
    const { name, texts } = box.element;
    if (NO_TEXT.test(name) || (name === "label" && isDisabledLabel(box, disabled))) return;
    const isList = !name && box.element.classes.length > 0;
    const setsColor = box.declarations.some(({ property, source }) => property === "color" && source);
    if (texts.some(({ isSlot }) => !isSlot || setsColor) && (name || isList)) this.try(chain);
    for (const child of box.children) this.walk([...chain, child], disabled);
  }
}

export function judge(file: ParsedFile, design: Design, level: Level): Report {
  const judging = new Judge(file, design, level);
  for (const root of file.tree.roots) judging.walk([buildBox(root, undefined, design)]);
  for (const box of ruleBoxes(file.sheets, design)) judging.try([box], true);
  judging.report.findings.sort((a, b) => a.line - b.line || a.column - b.column);
  return judging.report;
}
