// Tries a change to a class or a value by judging again the text that it can reach.
import type { World } from "../condition";
import type { Overrides } from "../judge/declared";
import { type Frame, frameOf, type Setting } from "../judge/frame";
import { conflicts, type Failure, fails, isCertain, type Level, type Outcome } from "../judge/measure";
import { outcomesFor, type Scene, type Use } from "../judge/use";
import type { Box } from "../page/box";
import type { ClassName } from "../run/value";
import { type Site, siteKey } from "../source";
import type { Styles } from "../style/styles";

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
  isBlind: boolean;
}

export const overlap = (a: { world: World }, b: { world: World }): boolean =>
  conflicts(a.world, b.world).size === 0;

export class Trials {
  private readonly settings = new Map<Scene, Setting>();
  private readonly frames = new Map<Box, Frame>();
  private readonly before = new Map<Use, Outcome[]>();
  /** The frames under the change that is being tried, which its uses share. */
  private latest: [Change, Map<Box, Frame>] | undefined;

  constructor(
    private readonly styles: Styles,
    private readonly level: Level,
  ) {}

  private settingOf(scene: Scene): Setting {
    const { styles, settings } = this;
    if (!settings.has(scene))
      settings.set(scene, {
        cascade: styles.cascadeFor(scene.files, scene.home),
        themes: Object.keys(styles.theme?.themes ?? {}),
      });
    return settings.get(scene) as Setting;
  }

  knows(use: Use, className: string): boolean {
    return this.settingOf(use.scene).cascade.knows(className);
  }

  private frame(box: Box, setting: Setting): Frame {
    if (!this.frames.has(box))
      this.frames.set(box, frameOf(box, box.parent && this.frame(box.parent, setting), setting));
    return this.frames.get(box) as Frame;
  }

  /** A box's styles as the project stands. */
  frameIn(scene: Scene, box: Box): Frame {
    return this.frame(box, this.settingOf(scene));
  }

  outcomesBefore(use: Use): Outcome[] {
    const setting = this.settingOf(use.scene);
    if (!this.before.has(use))
      this.before.set(use, outcomesFor(use, this.frame(use.box, setting), setting, this.level));
    return this.before.get(use) as Outcome[];
  }

  /** With `within`, situations that are at odds with that one may be left out. */
  outcomesAfter(use: Use, change: Change, within?: World): Outcome[] {
    const { edits, overrides } = change;
    if (this.latest?.[0] !== change) this.latest = [change, new Map()];
    const frames = within ? new Map<Box, Frame>() : this.latest[1];
    const narrowed = (frame: Frame | undefined): Frame | undefined =>
      frame && within
        ? { ...frame, cases: frame.cases.filter(({ world }) => !conflicts(world, within).size) }
        : frame;
    const plain = this.settingOf(use.scene);
    const setting = { ...plain, overrides };
    const { chain } = use.box;
    const editAt = ({ site }: { site?: Site }): ClassEdit | undefined =>
      edits?.find(({ at }) => site?.start === at.start && site.file === at.file);
    const added = ({ at, classes }: ClassEdit, when: ClassName["when"]): ClassName[] =>
      classes.map((text) => ({ text, when, site: { ...at, text, start: -1 } }));
    const first = overrides ? 0 : chain.findIndex((box) => editAt(box) || box.classes.some(editAt));
    if (first < 0) return this.outcomesBefore(use);
    let frame = first ? this.frame(chain[first - 1], plain) : undefined;
    const changed = chain.slice(first);
    const saved = changed.map((box) => {
      // Matching first drops the classes that tailwind-merge would.
      plain.cascade.match(box);
      return [box.classes, box.styling] as const;
    });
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
        frame = frames.get(box) ?? frameOf(box, narrowed(frame), setting);
        frames.set(box, frame);
      }
      return outcomesFor(use, frame as Frame, setting, this.level);
    } finally {
      for (const [i, box] of edits ? changed.entries() : []) {
        [box.classes, box.styling] = saved[i];
      }
    }
  }

  /** Whether a change makes a failure pass, by being the color that is painted. */
  mends(use: Use, failure: Failure, change: Change): boolean {
    // A value is tried on many mistakes in a row, which gain more from sharing their frames.
    const within = change.overrides ? undefined : failure.world;
    const after = this.outcomesAfter(use, change, within).filter((outcome) => overlap(outcome, failure));
    // Where the failure did not depend on the pointer, its plainest case is the one to mend.
    const [plainest] = after;
    if (!plainest?.pair || fails(plainest)) return false;
    // It must not pass only because a rival that had lost now wins. A fade that is taken away paints nothing.
    return (
      !!change.overrides ||
      isChanged(plainest, change) ||
      plainest.pair.fades.length < failure.pair.fades.length
    );
  }

  effectOf(uses: Use[], change: Change): Effect {
    const effect = { harms: false, falls: false, isBlind: false };
    for (const use of uses) {
      const before = this.outcomesBefore(use);
      const after = this.outcomesAfter(use, change);
      for (const outcome of after) {
        if (outcome.why)
          effect.isBlind ||=
            isChanged(outcome, change) || before.some((old) => old.pair && overlap(old, outcome));
        else if (fails(outcome) && isCertain(outcome, after)) {
          effect.falls ||= isChanged(outcome, change);
          effect.harms ||= before.some((old) => !fails(old) && overlap(old, outcome));
        }
      }
      if (effect.harms) break;
    }
    return effect;
  }
}

/** Whether a changed class or value paints some part of an outcome. */
export function isChanged({ style }: Outcome, { overrides }: Change): boolean {
  const paints = [style.ink];
  for (let layer: typeof style.layer | undefined = style.layer; layer; layer = layer.under)
    paints.push(layer.fill, layer.fade ?? {});
  return paints.some(
    ({ site, variable }) =>
      site?.start === -1 || overrides?.has(siteKey(site)) || overrides?.has(siteKey(variable?.site)),
  );
}
