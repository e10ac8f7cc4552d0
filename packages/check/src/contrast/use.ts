// One piece of text in one place of one page, and what became of it.
import type { ModeName } from "@hueproof/core/config";
import type { Styles } from "../css/styles";
import type { Reason } from "../model/finding";
import type { Site } from "../model/source";
import { type Setting, type StyledBox, styleBox } from "../render/styled-box";
import type { PageContext, TextNode } from "../render/traversal";
import { isExempt } from "./exempt";
import {
  type Failure,
  fails,
  isCertain,
  type Level,
  type Outcome,
  outcomesOf,
  overlap,
  pageModeOf,
  peersOf,
} from "./measure";

export interface Use extends TextNode {
  /** The modes in which it is shown. */
  modes: ModeName[];
  failures: Failure[];
  /** Whether its page has a dark mode. */
  hasDark: boolean;
  /** Missing if it was measured in every mode. */
  skip?: Reason & { mode?: ModeName };
  /** Whether it has more situations than were measured. */
  isCut?: boolean;
  /** The declarations and variables in the user's CSS that its colors come from. */
  declarations: Site[];
}

/** The styles of a box's selected text. They are those of the nearest box that has any. */
function selectionOutcomes(text: TextNode, styled: StyledBox, setting: Setting, level: Level): Outcome[] {
  const plain = outcomesOf(styled, text.when, level);
  const source = setting.cascade.selectionSource(text.box) ?? text.box;
  return outcomesOf(styleBox(source, styled, setting, "selection"), text.when, level).filter(
    // What fails unselected too is one mistake, and is reported there.
    (outcome) => !peersOf(outcome, plain).some((one) => fails(one) && overlap(one, outcome)),
  );
}

export function outcomesFor(text: TextNode, styled: StyledBox, setting: Setting, level: Level): Outcome[] {
  const { box, when, isSlot, pseudo } = text;
  if (pseudo === "selection") return selectionOutcomes(text, styled, setting, level);
  const outcomes = outcomesOf(pseudo ? styleBox(box, styled, setting, pseudo) : styled, when, level);
  // The placeholder color of a browser or a reset is not the user's to answer for.
  if (pseudo)
    return outcomes.filter(
      ({ style: { textPaint } }) =>
        textPaint.site?.text.includes("placeholder") || (textPaint.site && textPaint.rule),
    );
  return isSlot
    ? outcomes.filter(({ style: { textPaint } }) => textPaint.box === box && textPaint.site)
    : outcomes;
}

/** Gives nothing for text that is exempt. */
export function judgeText(
  text: TextNode,
  styled: StyledBox,
  setting: Setting,
  level: Level,
): Use | undefined {
  const outcomes = outcomesFor(text, styled, setting, level);
  if (!outcomes.length) return;
  const failing = text.unjudged ? [] : outcomes.filter(fails);
  const failures = failing.filter((failure) => isCertain(failure, outcomes));
  const declarations = new Set(
    outcomes.flatMap(({ style, pair }) =>
      [style.textPaint, ...(pair?.fills ?? [])].flatMap(({ variable, name, site }) =>
        [variable?.site ?? [], name ? [] : (site ?? [])].flat(),
      ),
    ),
  );
  const modes = [...new Set(outcomes.map(pageModeOf))];
  const use: Use = {
    ...text,
    modes,
    failures,
    hasDark: setting.cascade.dark.isUsed,
    declarations: [...declarations],
  };
  // A hover color alone does not make text checked.
  const atRest = outcomes.filter(
    ({ pathCondition }) =>
      !pathCondition.some(({ test, holds }) => holds && /^@(pointer|focus)/.test(test.subject)),
  );
  const plain = atRest.length ? atRest : outcomes;
  const unmeasured = modes.filter((mode) => !plain.some((one) => one.pair && pageModeOf(one) === mode));
  const why = plain.find((one) => unmeasured.includes(pageModeOf(one)))?.why;
  if (text.unjudged) use.skip = text.unjudged;
  else if (why) use.skip = unmeasured.length < modes.length ? { ...why, mode: unmeasured[0] } : why;
  else if (failing.length && !failures.length) use.skip = { reason: "conditions" };
  use.isCut = styled.isCut;
  return use;
}

/** All that a page's boxes are styled by. */
export const settingOf = (styles: Styles, { files, home, isWhole = false }: PageContext): Setting => ({
  cascade: styles.cascadeFor(files, home),
  isWhole,
  modes: styles.modes,
  themes: Object.keys(styles.theme?.themes ?? {}),
  isExempt,
});
