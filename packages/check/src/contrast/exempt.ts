// The text that WCAG asks no contrast of, or that is not shown.
import type { Box } from "../model/box";
import { all, type Condition, not, type PathCondition } from "../model/condition";
import { equalsText, truthy } from "../model/logic";
import { is, literalOf, when } from "../model/value";

const CONTROL = /^(input|select|textarea|button|fieldset|option)$/;

function isDisabled(box: Box): Condition {
  const own = CONTROL.test(box.tag) || box.isHeadless || box.foreign;
  const flags = own ? [box.attribute("disabled"), box.attribute("isDisabled")] : [];
  return not(
    all(...flags.map((flag) => not(isOn(flag))), not(equalsText(box.attribute("aria-disabled"), "true"))),
  );
}

/** In HTML an attribute is on whatever its text. */
const isOn = (flag: ReturnType<Box["attribute"]>): Condition =>
  when(flag, (one) => is(one, "text") || truthy(one));

function controlsIn({ content }: Box, depth: number): Box[] {
  return content.boxes.flatMap((child) =>
    CONTROL.test(child.tag) ? child : depth ? controlsIn(child, depth - 1) : [],
  );
}

/** The widgets near a box that name it as their label. */
function labelledBy(box: Box, around: Box, depth = 3): Box[] {
  const id = literalOf(box.attribute("id"));
  if (!id || !depth || !box.content.texts.length) return [];
  return around.content.boxes.flatMap((one) =>
    literalOf(one.attribute("aria-labelledby"))?.split(/\s+/).includes(id)
      ? one
      : labelledBy(box, one, depth - 1),
  );
}

/** WCAG exempts what is disabled, and the label of a disabled control is disabled with it. */
export function isExempt(box: Box): Condition {
  if (!box.props.entries.size) return false;
  const id = box.tag === "label" ? literalOf(box.attribute("for")) : undefined;
  const around = box.parent?.parent ?? box.parent ?? box;
  const control =
    box.tag === "label" &&
    (id ? controlsIn(around, 3).find((one) => literalOf(one.attribute("id")) === id) : controlsIn(box, 2)[0]);
  return not(
    all(
      not(isDisabled(box)),
      ...labelledBy(box, around).map((widget) => not(isDisabled(widget))),
      not(control ? isDisabled(control) : false),
      not(isOn(box.attribute("hidden"))),
      not(isOn(box.attribute("inert"))),
    ),
  );
}

/** What is being dragged leaves a ghost, which is no more for reading than a disabled control. A component's own `disabled` is the control's; that of some data is not. */
export const isDisabledIn = (pathCondition: PathCondition): boolean =>
  pathCondition.some(
    ({ test, holds }) =>
      holds && /(^:|^\d+\.(props|data)|^\d+\.use\w+)\.(is)?disabled$|\.(is)?dragging$/i.test(test.subject),
  );
