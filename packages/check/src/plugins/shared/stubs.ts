// What the components of libraries that paint nothing render.
import { mergeProps } from "../../evaluate/props";
import { INTRINSIC } from "../../model/program";
import {
  each,
  element,
  type Fields,
  fields,
  is,
  list,
  literalOf,
  member,
  merged,
  native,
  text,
  unknown,
  type Value,
  without,
} from "../../model/value";
import { inLayout, OUTLET } from "../../render/route";
import { FLOATING, HEADLESS, type Stub } from "../../render/stub";

export const nothing: Stub = () => undefined;

/** Its children, and no element of its own. */
export const fragment: Stub = ({ props }) =>
  list(
    [member(props, "children"), props.entries.get("render"), props.entries.get("fallback")].filter(
      (one) => !is(one, "unknown"),
    ),
  );

/** An element that holds no text. */
export const picture: Stub = (node) => ({
  ...node,
  type: text("svg"),
  props: merged(node.props, fields([["data-icon", true]])),
});

export const inPortal = (children: Value): Value => element(text(INTRINSIC.portal), { children });

/** Its children, at the end of the body. */
export const portal: Stub = (node) =>
  inPortal(
    node.props.entries.has("className") ? { ...node, type: text("div") } : member(node.props, "children"),
  );

function cloneWithProps(value: Value, props: Fields): Value {
  return each(value, (one) => {
    if (is(one, "function")) return cloneWithProps(one.call([unknown()]), props);
    if (is(one, "list"))
      return list(
        one.items.map((item) => cloneWithProps(item, props)),
        one.isLoose,
      );
    return is(one, "element") ? { ...one, props: mergeProps([props, one.props]) } : one;
  });
}

/** Its child, with its own props added. */
export const slot: Stub = ({ props }) =>
  cloneWithProps(member(props, "children"), without(props, ["children"]));

/** The page inside a layout. A function as its child is given that page as `Component`. */
export const outlet: Stub = ({ props }, context) => {
  const children = member(props, "children");
  if (!is(children, "function")) return OUTLET;
  return children.call([fields([["Component", native("outlet", () => context.outlet)]], unknown())]);
};

/** Something that is shown with no layout around it. */
export const outermost = (content: Value): Value => content && inLayout(content, undefined);

/** The tags that components render, by the usual ends of their names. */
const TAGS: [RegExp, string][] = [
  [/Link$|^A$/, "a"],
  [/(Trigger|Close|Button|Action|Cancel|Toggle(Root)?|(Switch|Checkbox)Root)$/, "button"],
  [/^Label(Root)?$/, "label"],
  [/(Command|Combobox|^)Input$/, "input"],
  [/(Image|Img|Picture)$/, "img"],
  [/Title$/, "h2"],
  [/^Form$/, "form"],
];

/** The parts that a library lays over the page, and those that show the value of a control. */
const FLOATS = /(Popover|Tooltip|[a-z]Menu|Select|Combobox|Card)(Sub)?Content$|Positioner$/;
const SHOWS_VALUE = /(Select|Combobox)Value$/;

/** An element with the classes that it is given, which `as`, `asChild`, `render` or `child` may replace. */
export const primitiveAs =
  (tagOf: (name: string) => string): Stub =>
  (node, { name }) => {
    const { props, site } = node;
    const own = without(props, ["asChild", "as", "render", "child"]);
    own.entries.set(HEADLESS, true);
    const [as, render, child, children] = ["as", "render", "child", "children"].map((key) =>
      props.entries.get(key),
    );
    const passed = (): Fields => fields([...own.entries].filter(([key]) => key !== "children"));
    const isSlot =
      props.entries.get("asChild") === true ||
      literalOf(as) === "template" ||
      (is(as, "unknown") && as.path === "Fragment");
    if (isSlot) return cloneWithProps(children, passed());
    if (is(render, "element")) return cloneWithProps(render, own);
    if (is(render, "function")) return render.call([own, unknown()]);
    if (is(child, "function")) return child.call([fields([["props", passed()]], unknown())]);
    if (is(as, "function")) return { ...node, type: as, props: own };
    if (site && SHOWS_VALUE.test(name) && children === undefined) own.entries.set("children", text("value"));
    if (FLOATS.test(name)) own.entries.set(FLOATING, true);
    return { ...node, type: text(literalOf(as) ?? tagOf(name)), props: own };
  };

/** The same, with the tag that its name suggests. */
export const primitive = primitiveAs((name) => TAGS.find(([pattern]) => pattern.test(name))?.[1] ?? "div");
