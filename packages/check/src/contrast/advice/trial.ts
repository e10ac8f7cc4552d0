// Tries a change to a class or a value by judging again the text that it can reach.

import type { Overrides } from "../../css/declared";
import type { Styles } from "../../css/styles";
import type { Box } from "../../model/box";
import type { PathCondition } from "../../model/condition";
import { type Site, siteKey } from "../../model/source";
import type { ClassName } from "../../model/value";
import { type Setting, type StyledBox, styleBox } from "../../render/styled-box";
import type { PageContext } from "../../render/traversal";
import {
  conflicts,
  type Failure,
  fails,
  isCertain,
  type Level,
  type Outcome,
  overlap,
  peersOf,
} from "../measure";
import { outcomesFor, settingOf, type Use } from "../use";

export interface ClassEdit {
  /** A class in markup, or the tag of an element that is given one. */
  at: Site;
  /** The classes that it gets, and whether they take the place of the one that is there. */
  classes: string[];
  isSwap: boolean;
}

export interface Change {
  edits?: ClassEdit[];
  overrides?: Overrides;
}

export interface Effect {
  /** Whether something fails that did not. */
  harms: boolean;
  /** Whether the new color still fails somewhere. */
  falls: boolean;
  /** Whether the new color is used where it cannot be measured. */
  isUnmeasured: boolean;
  /** The text that decided it, if not all was tried. */
  stoppedAt?: Use;
}

export class Trials {
  private readonly settings = new Map<PageContext, Setting>();
  private readonly styledBoxes = new Map<Box, StyledBox>();
  private readonly before = new Map<Use, Outcome[]>();
  /** The styled boxes under the change that is being tried, by situation, which its uses share. */
  private latest: [Change, Map<string, Map<Box, StyledBox>>] | undefined;

  constructor(
    private readonly styles: Styles,
    private readonly level: Level,
  ) {}

  /** How many styles have been worked out. A count, unlike a time, gives every machine the same report. */
  spent = 0;

  private style(box: Box, parent: StyledBox | undefined, setting: Setting): StyledBox {
    const styled = styleBox(box, parent, setting);
    this.spent += 1 + styled.branches.length;
    return styled;
  }

  private settingOf(pageContext: PageContext): Setting {
    const { styles, settings } = this;
    if (!settings.has(pageContext)) settings.set(pageContext, settingOf(styles, pageContext));
    return settings.get(pageContext) as Setting;
  }

  knows(use: Use, className: string): boolean {
    return this.settingOf(use.pageContext).cascade.knows(className);
  }

  private styled(box: Box, setting: Setting): StyledBox {
    if (!this.styledBoxes.has(box))
      this.styledBoxes.set(box, this.style(box, box.parent && this.styled(box.parent, setting), setting));
    return this.styledBoxes.get(box) as StyledBox;
  }

  /** A box's styles as the project stands. */
  styledIn(pageContext: PageContext, box: Box): StyledBox {
    return this.styled(box, this.settingOf(pageContext));
  }

  outcomesBefore(use: Use): Outcome[] {
    const setting = this.settingOf(use.pageContext);
    if (!this.before.has(use))
      this.before.set(use, outcomesFor(use, this.styled(use.box, setting), setting, this.level));
    return this.before.get(use) as Outcome[];
  }

  /** With `within`, situations that are at odds with that one may be left out. */
  outcomesAfter(use: Use, change: Change, within?: PathCondition): Outcome[] {
    const { edits, overrides } = change;
    if (this.latest?.[0] !== change) this.latest = [change, new Map()];
    // A value is tried on many mistakes in a row, which share their styled boxes where they share their situation.
    const situation =
      within?.map(({ test, holds }) => `${test.subject} ${test.value} ${test.least} ${holds}`).join() ?? "";
    const styledBoxes = this.latest[1].get(situation) ?? new Map<Box, StyledBox>();
    this.latest[1].set(situation, styledBoxes);
    const narrowed = (styled: StyledBox | undefined): StyledBox | undefined =>
      styled && within
        ? {
            ...styled,
            branches: styled.branches.filter(({ pathCondition }) => !conflicts(pathCondition, within).size),
          }
        : styled;
    const plain = this.settingOf(use.pageContext);
    const setting = { ...plain, overrides };
    const { chain } = use.box;
    const editAt = ({ site }: { site?: Site }): ClassEdit | undefined =>
      edits?.find(({ at }) => site?.start === at.start && site.file === at.file);
    const added = ({ at, classes }: ClassEdit, when: ClassName["when"]): ClassName[] =>
      classes.map((text) => ({ text, when, site: { ...at, text, start: -1 } }));
    const first = overrides ? 0 : chain.findIndex((box) => editAt(box) || box.classes.some(editAt));
    if (first < 0) return this.outcomesBefore(use);
    let styled = first ? this.styled(chain[first - 1], plain) : undefined;
    const changed = chain.slice(first);
    const saved = changed.map((box) => [box.classes, box.styling] as const);
    try {
      for (const box of changed) {
        if (edits) {
          const onTag = editAt(box);
          box.classes = onTag
            ? [...box.classes, ...added(onTag, true)]
            : box.classes.flatMap((name) => {
                const edit = editAt(name);
                return edit ? [...(edit.isSwap ? [] : [name]), ...added(edit, name.when)] : name;
              });
          box.styling = undefined;
        }
        styled = styledBoxes.get(box) ?? this.style(box, narrowed(styled), setting);
        styledBoxes.set(box, styled);
      }
      this.spent += styled?.branches.length ?? 0;
      return outcomesFor(use, styled as StyledBox, setting, this.level);
    } finally {
      for (const [i, box] of edits ? changed.entries() : []) {
        [box.classes, box.styling] = saved[i];
      }
    }
  }

  /** Whether a change makes a failure pass, by being the color that is painted. */
  mends(use: Use, failure: Failure, change: Change): boolean {
    const after = this.outcomesAfter(use, change, failure.pathCondition).filter((outcome) =>
      overlap(outcome, failure),
    );
    // Where the failure did not depend on the pointer, its plainest outcome is the one to mend.
    const [plainest] = after;
    if (!plainest?.pair || fails(plainest)) return false;
    // It must not pass only because a class that had lost now wins. A fade that is taken away paints nothing.
    return (
      !!change.overrides ||
      isChanged(plainest, change) ||
      plainest.pair.fades.length < failure.pair.fades.length
    );
  }

  /** It stops at the first harm, and with `mustPass` at the first failure, as the rest would then change nothing. */
  effectOf(uses: Use[], change: Change, mustPass = false): Effect {
    const effect: Effect = { harms: false, falls: false, isUnmeasured: false };
    for (const use of uses) {
      const before = this.outcomesBefore(use);
      const after = this.outcomesAfter(use, change);
      for (const outcome of after) {
        if (outcome.why)
          effect.isUnmeasured ||=
            isChanged(outcome, change) ||
            peersOf(outcome, before).some((old) => old.pair && overlap(old, outcome));
        else if (fails(outcome) && isCertain(outcome, after)) {
          effect.falls ||= isChanged(outcome, change);
          effect.harms ||= peersOf(outcome, before).some((old) => !fails(old) && overlap(old, outcome));
        }
      }
      if (effect.harms || (mustPass && effect.falls)) return { ...effect, stoppedAt: use };
    }
    return effect;
  }
}

/** Whether a changed class or value paints some part of an outcome. */
export function isChanged({ style }: Outcome, { overrides }: Change): boolean {
  const paints = [style.textPaint];
  for (let layer: typeof style.layer | undefined = style.layer; layer; layer = layer.under)
    paints.push(layer.fill, layer.fade ?? {});
  return paints.some(
    ({ site, variable }) =>
      site?.start === -1 || overrides?.has(siteKey(site)) || overrides?.has(siteKey(variable?.site)),
  );
}
