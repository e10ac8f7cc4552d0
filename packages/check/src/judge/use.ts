// One piece of text in one place of one page, and what became of it.
import type { ModeName } from "@hueproof/core/config";
import type { Condition } from "../condition";
import type { Reason } from "../finding";
import type { Box } from "../page/box";
import type { Site } from "../source";
import { type Frame, frameOf, type Setting } from "./frame";
import { type Failure, fails, isCertain, type Level, type Outcome, outcomesOf, pageModeOf } from "./measure";

/** What says which styles a page has. */
export interface Scene {
  files: string[];
  home: string;
  /** Whether it is a page of the app, and not a component on its own. */
  isPage: boolean;
  /** Whether all that is around its text is known, so that a page with no background is white. */
  isWhole?: boolean;
}

export interface Text {
  holder: Site;
  box: Box;
  scene: Scene;
  when: Condition;
  /** What goes in a slot often has its own color, so only a color meant for it is judged. */
  isSlot: boolean;
  isPlaceholder?: boolean;
  /** For a rule that no element was seen to use: it is judged on the colors that it sets itself. */
  isRule?: boolean;
}

export interface Use extends Text {
  failures: Failure[];
  /** Whether its page has a dark mode. */
  hasDark: boolean;
  /** Missing if it was measured in every mode. */
  skip?: Reason & { mode?: ModeName };
  /** The declarations and variables in the user's CSS that its colors come from. */
  declarations: Site[];
}

export function outcomesFor(text: Text, frame: Frame, setting: Setting, level: Level): Outcome[] {
  const { box, when, isSlot, isPlaceholder } = text;
  const outcomes = outcomesOf(
    isPlaceholder ? frameOf(box, frame, setting, "placeholder") : frame,
    when,
    level,
  );
  // The placeholder color of a browser or a reset is not the user's to answer for.
  if (isPlaceholder)
    return outcomes.filter(
      ({ style: { ink } }) => ink.site?.text.includes("placeholder") || (ink.site && ink.rule),
    );
  return isSlot ? outcomes.filter(({ style: { ink } }) => ink.box === box && ink.site) : outcomes;
}

/** Gives nothing for text that is exempt. */
export function judgeText(text: Text, frame: Frame, setting: Setting, level: Level): Use | undefined {
  const outcomes = outcomesFor(text, frame, setting, level);
  if (!outcomes.length) return;
  const failing = outcomes.filter(fails);
  const failures = failing.filter((failure) => isCertain(failure, outcomes));
  const declarations = new Set(
    outcomes.flatMap(({ style, pair }) =>
      [style.ink, ...(pair?.fills ?? [])].flatMap(({ variable, name, site }) =>
        [variable?.site ?? [], name ? [] : (site ?? [])].flat(),
      ),
    ),
  );
  const use: Use = {
    ...text,
    failures,
    hasDark: setting.cascade.dark.isUsed,
    declarations: [...declarations],
  };
  const modes = [...new Set(outcomes.map(pageModeOf))];
  // A hover color alone does not make text checked.
  const atRest = outcomes.filter(
    ({ world }) => !world.some(({ test, holds }) => holds && /^@(pointer|focus)/.test(test.subject)),
  );
  const plain = atRest.length ? atRest : outcomes;
  const unmeasured = modes.filter((mode) => !plain.some((one) => one.pair && pageModeOf(one) === mode));
  const why = plain.find((one) => unmeasured.includes(pageModeOf(one)))?.why;
  if (why) use.skip = unmeasured.length < modes.length ? { ...why, mode: unmeasured[0] } : why;
  else if (failing.length && !failures.length) use.skip = { reason: "conditions" };
  return use;
}
