// The text that WCAG asks no contrast of, or that is not shown.
import type { Cascade } from "../css/cascade";
import { Declared } from "../css/declared";
import type { Paint } from "../css/paint";
import type { Box } from "../model/box";
import { all, any, type Condition, not, type PathCondition, settle, subjectsOf } from "../model/condition";
import { equalsText, truthy } from "../model/logic";
import { is, literalOf, when } from "../model/value";

const CONTROL = /^(input|select|textarea|button|fieldset|option|optgroup)$/;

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

/** How far from a conditional class a control is looked for that the same condition disables. */
const CONTROL_DEPTH = 4;

const controls = new WeakMap<Box, Condition>();

/** When a control in a box, or beside a label, is disabled, if that is not always so. */
function disablingNear(box: Box): Condition {
  const search = (one: Box, depth: number): Condition[] => [
    one.props.entries.size > 0 && isDisabled(one),
    ...(depth ? one.content.boxes.flatMap((child) => search(child, depth - 1)) : []),
  ];
  const around = (box.tag === "label" && box.parent) || box;
  if (!controls.has(around))
    controls.set(around, any(...search(around, CONTROL_DEPTH).filter((one) => one !== true)));
  return controls.get(around) as Condition;
}

/** When a link, a button or a faded box is styled as one that cannot be used. */
function inactiveBy(box: Box, cascade: Cascade): Condition {
  const { properties } = new Declared(box, cascade);
  if (!/^(a|button|label|summary)$/.test(box.tag) && !properties.has("opacity")) return false;
  const signs = [...(properties.get("cursor") ?? []), ...(properties.get("pointer-events") ?? [])];
  return any(
    ...signs.flatMap(({ value, when }) =>
      when !== true && /^(none|not-allowed)$/.test(value ?? "") ? when : [],
    ),
  );
}

/**
 * Whether a color or a fade is the look of a disabled widget: the app's condition that brings it also disables a
 * control there, or takes the pointer from its element.
 */
export function looksDisabled({ box, when = true }: Paint, path: PathCondition, cascade: Cascade): boolean {
  if (!box || when === true) return false;
  const subjects = subjectsOf(when);
  const own = path.filter(({ test }) => test.subject[0] !== "@" && subjects.includes(test.subject));
  return own.length > 0 && settle(any(disablingNear(box), inactiveBy(box, cascade)), own, []) === true;
}
