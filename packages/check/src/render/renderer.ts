// Renders values to boxes: calls the app's components, and stands in for those of libraries.

import { htmlValue } from "../evaluate/html";
import { assignOwner } from "../evaluate/jsx";
import { call } from "../evaluate/methods";
import { Box, type Content, type Placement } from "../model/box";
import { HOLE } from "../model/class-list";
import { all, type Condition } from "../model/condition";
import { ANY_RECURSION, SAME_RECURSION } from "../model/limits";
import { INTRINSIC } from "../model/program";
import type { Site } from "../model/source";
import {
  cutOff,
  type Element,
  element,
  type Fields,
  fields,
  is,
  list,
  literalOf,
  member,
  optionsOf,
  type Unknown,
  unknown,
  type Value,
} from "../model/value";
import type { Keys } from "./key";
import type { Route } from "./route";
import { FLOATING, HEADLESS, type Libraries } from "./stub";

interface Call {
  key: string;
  outer?: Call;
}

/** Where a value is rendered. */
interface InsertionPoint {
  parent: Box;
  content: Content;
  /** How often each component has been called for this parent, by its key. */
  counts: Map<string, number>;
  when: Condition;
  outlet: Value;
  calls?: Call;
  key?: string;
  isRepeated?: boolean;
  callers?: Site[];
}

/** Their content is not text on the page, or is not painted with `color`. */
const NO_TEXT =
  /^(head|title|script|style|noscript|template|svg|math|video|audio|canvas|iframe|object|datalist|img|hr|br)$/;

const NO_TEXT_INPUT = /^(hidden|checkbox|radio|range|color|file|image)$/i;

export class Renderer {
  constructor(
    private readonly keys: Keys,
    private readonly libraries: Libraries,
    private readonly route?: Route,
  ) {}

  /** A box that holds a value. */
  box(tag: string, props: Fields, placement: Placement, around: Partial<InsertionPoint> = {}): Box {
    const box = new Box(tag, props, placement, (parent) => {
      const content: Content = { boxes: [], portals: [], texts: [], sites: [] };
      const point: InsertionPoint = {
        parent,
        content,
        counts: new Map(),
        when: true,
        outlet: around.outlet,
        calls: around.calls,
      };
      if (!NO_TEXT.test(tag)) this.place(this.childrenOf(parent), point);
      return content;
    });
    if (this.libraries.stylingProps.some((key) => props.entries.has(key)))
      box.classes.push({ text: HOLE, when: true });
    return box;
  }

  private childrenOf({ tag, props, site, children, foreign }: Box): Value {
    if (!site) return children;
    const words = (isSlot: boolean): Value => ({ kind: "words", owner: site, isSlot, value: true });
    if (tag === "input") {
      const type = props.entries.get("type");
      return NO_TEXT_INPUT.test(literalOf(type) ?? "") ? undefined : words(is(type, "unknown"));
    }
    if (tag === "textarea") return words(false);
    if (tag === "select") return list([words(false), children]);
    for (const [key, value] of props.entries) {
      if (key === "textContent") return words(false);
      const markupIn = this.libraries.markupProps.get(key);
      if (markupIn) return assignOwner(htmlValue(markupIn(value)), site);
    }
    const slots =
      foreign || props.entries.has(HEADLESS)
        ? [...props.entries].filter(([key]) => key.startsWith("slot:"))
        : [];
    return assignOwner(slots.length ? list([children, ...slots.map(([, slot]) => slot)]) : children, site);
  }

  private add(
    tag: string,
    props: Fields,
    site: Site | undefined,
    point: InsertionPoint,
    more?: Placement,
  ): void {
    const { parent, when, isRepeated, callers, content } = point;
    const key = point.key && `${point.key} ${site?.start} ${this.keys.value(props)}`;
    const isHeadless = props.entries.has(HEADLESS);
    const isFloating = props.entries.has(FLOATING);
    content.boxes.push(
      this.box(
        tag,
        props,
        { parent, when, site, key, isRepeated, isHeadless, isFloating, callers, ...more },
        point,
      ),
    );
  }

  private addPortal(children: Value, point: InsertionPoint): void {
    const { chain } = point.parent;
    const parent = chain.find(({ tag }) => tag === "body");
    // A portal in what no page shows is in no page either.
    const foreign = chain.find((box) => box.foreign === "")?.foreign;
    const when = all(point.when, ...chain.map((box) => box.when ?? true));
    point.content.portals.push(
      this.box("div", fields([["children", children]]), { parent, when, foreign }, point),
    );
  }

  private callComponent(
    type: Extract<Value, { kind: "function" }>,
    props: Fields,
    point: InsertionPoint,
  ): void {
    const key = `${type.key} ${this.keys.value(props)} ${this.keys.value(point.outlet)}`;
    let [same, any] = [0, 0];
    for (let outer = point.calls; outer; outer = outer.outer) {
      same += Number(outer.key === key);
      any += Number(outer.key.startsWith(`${type.key} `));
    }
    // Two copies show all that more would, for selectors that look at siblings too.
    const copies = point.counts.get(key) ?? 0;
    if (same > SAME_RECURSION || copies > 1) return;
    if (any > ANY_RECURSION) {
      this.place(cutOff(`a component is followed ${ANY_RECURSION} times inside itself`), point);
      return;
    }
    point.counts.set(key, copies + 1);
    this.place(type.call([props]), {
      ...point,
      key,
      calls: { key, outer: point.calls },
      isRepeated: point.isRepeated || copies > 0,
    });
  }

  private addLibrary(type: Unknown, node: Element, point: InsertionPoint): void {
    const { props, site } = node;
    const { name, stub } = this.libraries.findStub(type, site?.text.slice(1));
    if (stub) this.place(stub(node, { name, outlet: point.outlet, route: this.route }), point);
    else this.add("div", props, site, point, { foreign: site?.text.slice(1) || name || "component" });
  }

  private addElement(node: Element, point: InsertionPoint): void {
    const { props, site } = node;
    if (site) point.content.sites.push(site);
    for (const [taken, type] of optionsOf(node.type)) {
      const inner = taken === true ? point : { ...point, when: all(point.when, taken) };
      const tag = literalOf(type);
      if (is(type, "function"))
        this.callComponent(
          type,
          props,
          site ? { ...inner, callers: [...(inner.callers ?? []), site] } : inner,
        );
      else if (is(type, "unknown")) this.addLibrary(type, node, inner);
      else if (is(type, "namespace")) this.addElement({ ...node, type: member(type, "default") }, inner);
      else if (tag === INTRINSIC.portal) this.addPortal(member(props, "children"), inner);
      else if (tag === INTRINSIC.fragment) this.place(member(props, "children"), inner);
      else if (tag === INTRINSIC.outlet) this.place(inner.outlet, { ...inner, outlet: undefined });
      else if (type === undefined || type === null) continue;
      else if (!tag) this.add("div", props, site, inner, { foreign: site?.text.slice(1) ?? "component" });
      else this.add(tag, props, site, inner, tag.includes("-") ? { foreign: tag } : undefined);
    }
  }

  private place(value: Value, point: InsertionPoint): void {
    if (typeof value !== "object" || value === null || point.when === false) return;
    switch (value.kind) {
      case "choice":
        for (const [taken, option] of value.options)
          this.place(option, { ...point, when: all(point.when, taken) });
        return;
      case "list": {
        const inner = value.isLoose ? { ...point, isRepeated: true } : point;
        for (const item of value.items) this.place(item, inner);
        return;
      }
      case "element":
        this.addElement(value, point);
        return;
      case "layout":
        this.place(value.content, { ...point, outlet: value.outlet });
        return;
      case "function":
        // A render prop, or a slot.
        this.place(call(value, [unknown(), unknown()]), point);
        return;
      case "namespace":
        this.place(element(value), point);
        return;
      case "words":
        point.content.texts.push({ words: value, when: point.when });
        return;
      default:
        // What a component returns in place of markup is its parent's text.
        if (point.parent.site && !is(value, "object") && !is(value, "classes"))
          this.place(assignOwner(value, point.parent.site), point);
    }
  }
}
