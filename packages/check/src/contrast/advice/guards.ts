// What keeps a change that passes from being made unasked: it must be the one that the author would make.
import { deltaE, hueGap, type Rgb, toLch } from "@hueproof/core/color";
import type { Box } from "../../model/box";
import type { Withheld } from "../../model/finding";
import { siteKey } from "../../model/source";
import { composite } from "../composite";
import { type Failure, fails, type Outcome, overlap, pageModeOf, peersOf, themeOf } from "../measure";
import type { Use } from "../use";
import { GRAY } from "./colors";
import { type Change, isChanged, type Trials } from "./trial";

/** In OKLCH lightness. Text that moves further than this was written for another background. */
const REVERSAL = 1 / 3;

/** In ΔE. Colors that are closer look the same. */
const DISTINCT = 2;

/** In degrees. Within this, two colors are shades of one. */
const SAME_HUE = 30;

/** Before and after a change, in one situation. */
type Move = [before: Failure, after: Failure];

const isMeasured = (outcome: Outcome): outcome is Failure => !!outcome.pair;

/** Whether two colors that differed have become one, or two shades have changed places. */
function merges([a, b]: Rgb[], [newA, newB]: Rgb[]): boolean {
  const [oldX, oldY, x, y] = [a, b, newA, newB].map(toLch);
  if (deltaE(x, y) < Math.min(DISTINCT, deltaE(oldX, oldY) / 2)) return true;
  const areShades =
    oldX.c < GRAY ? oldY.c < GRAY : oldY.c >= GRAY && Math.abs(hueGap(oldX.h, oldY.h)) < SAME_HUE;
  return areShades && deltaE(oldX, oldY) >= DISTINCT && (oldX.l - oldY.l) * (x.l - y.l) < 0;
}

const reverses = ([before, after]: Move): boolean =>
  Math.abs(toLch(before.pair.foreground).l - toLch(after.pair.foreground).l) > REVERSAL;

const setsBothColors = ([{ style, pair }]: Move): boolean =>
  !!style.textPaint.site && style.textPaint.box === pair.fills[0]?.box;

/** Rest and hover, or two branches, of one piece of text. */
function mergesStates(moves: Move[]): boolean {
  const pages = new Map<string, Map<string, Move>>();
  for (const move of moves) {
    const page = `${pageModeOf(move[0])} ${themeOf(move[0])}`;
    const colors = move.map(({ pair }) => `${pair.foreground} ${pair.background}`);
    pages.set(
      page,
      (pages.get(page) ?? new Map()).set(`${colors} ${siteKey(move[0].style.textPaint.site)}`, move),
    );
  }
  const merge = (a: Move, b: Move): boolean =>
    (["foreground", "background"] as const).some((side) => {
      // Translucent text takes on its background, which is no difference of its own.
      const isSameSource = side === "foreground" && a[0].style.textPaint.site === b[0].style.textPaint.site;
      return !isSameSource && merges([a[0].pair[side], b[0].pair[side]], [a[1].pair[side], b[1].pair[side]]);
    });
  return [...pages.values()].some((page) =>
    [...page.values()].some((a, i, others) => others.slice(0, i).some((b) => merge(a, b))),
  );
}

/** Text and the text around or beside it, or a background and the one that it lies on. */
function mergesWithNeighbors(use: Use, [before, after]: Move, trials: Trials): boolean {
  const { textPaint } = before.style;
  const [fill] = before.pair.fills;
  const stylesOf = (box: Box | undefined) =>
    box ? trials.styledIn(use.pageContext, box).branches.filter((one) => overlap(one, before)) : [];
  const siblings = (use.box.parent?.content.boxes ?? []).filter(({ content }) => content.texts.length);
  const around = use.pseudo ? [use.box] : [use.box.parent, textPaint.box?.parent, ...siblings];
  const mergesText = (): boolean =>
    around
      .filter((box) => use.pseudo || box !== use.box)
      .flatMap(stylesOf)
      .some(({ style }) => {
        const other = style.textPaint.color && composite(style.textPaint.color, style.layer);
        // Text on another background is told apart by that.
        if (!other || "reason" in other || other.background !== before.pair.background) return false;
        if (
          style.textPaint.site?.start === textPaint.site?.start &&
          style.textPaint.site?.file === textPaint.site?.file
        )
          return false;
        return merges([before.pair.foreground, other.foreground], [after.pair.foreground, other.foreground]);
      });
  const mergesFill = (): boolean =>
    stylesOf(fill?.box?.parent).some(({ style }) => {
      const under = composite([0, 0, 0, 1], style.layer);
      return (
        !("reason" in under) &&
        merges([before.pair.background, under.background], [after.pair.background, under.background])
      );
    });
  return before.pair.background === after.pair.background ? mergesText() : mergesFill();
}

/** Why a change that breaks no pair should still be left to the author, if it should. */
export function doubtAbout(change: Change, uses: Use[], trials: Trials): Withheld | undefined {
  for (const use of uses) {
    const after = trials.outcomesAfter(use, change);
    const moves = trials
      .outcomesBefore(use)
      .filter(isMeasured)
      .flatMap((old) =>
        peersOf(old, after)
          .filter(isMeasured)
          .filter((one) => overlap(old, one))
          .map((one): Move => [old, one]),
      );
    const changed = moves.filter(([, one]) => isChanged(one, change));
    if (changed.some((one) => reverses(one) && !setsBothColors(one))) return "reversal";
    if (changed.some(([old, one]) => fails(one) && one.pair.ratio < old.pair.ratio)) return "harm";
    if (
      changed.length &&
      (mergesStates(moves) || changed.some((one) => !reverses(one) && mergesWithNeighbors(use, one, trials)))
    )
      return "distinction";
  }
}
