// Renders values to boxes: calls the app's components, and stands in for those of libraries.
import { all, type Condition } from "../condition";
import { htmlValue } from "../run/html";
import { claim } from "../run/jsx";
import { call } from "../run/methods";
import { mergeProps } from "../run/natives";
import { routeOf, routesOf } from "../run/routes";
import {
  type Element,
  each,
  element,
  type Fields,
  fields,
  is,
  list,
  literalOf,
  member,
  merged,
  optionsOf,
  text,
  type Unknown,
  unknown,
  type Value,
  without,
} from "../run/value";
import type { Site } from "../source";
import { Box, type Content, type Placement } from "./box";
import type { Keys } from "./key";
import { isFloating, libraryName, partOf, showsValue, tagOf } from "./libraries";

interface Call {
  key: string;
  outer?: Call;
}

/** Where a value is rendered. */
interface Spot {
  parent: Box;
  content: Content;
  /** How often each component has been called for this parent, by its key. */
  counts: Map<string, number>;
  when: Condition;
  outlet: Value;
  calls?: Call;
  key?: string;
  isRepeated?: boolean;
}

/** The prop by which a headless component tells its `asChild` that it sets attributes. */
const HEADLESS = "data-hueproof-headless";

/** Their content is not text on the page, or is not painted with `color`. */
const NO_TEXT =
  /^(head|svelte:\w+|title|script|style|noscript|template|svg|math|video|audio|canvas|iframe|object|datalist|option|optgroup|img|hr|br)$/;

const NO_TEXT_INPUT = /^(hidden|checkbox|radio|range|color|file|image)$/i;

/** Attributes that put text in an element, and those that may put markup there. */
const TEXT_PROP = /^([vx]-text|set:text|textContent)$/;
const HTML_PROP = /^([vx]-html|set:html|dangerouslySetInnerHTML|innerHTML)$/;

/** A component is inside itself this often at most, unless it is given other props; and then this often. */
const [SAME_RECURSION, ANY_RECURSION] = [1, 12];

const named = (name: string): Value => text(name);

export class Renderer {
  constructor(
    private readonly keys: Keys,
    /** The component that `<NuxtLayout>` shows. */
    private readonly layoutNamed: (name: string | undefined) => Value,
  ) {}

  /** A box that holds a value. */
  box(tag: string, props: Fields, placement: Placement, around: Partial<Spot> = {}): Box {
    return new Box(tag, props, placement, (parent) => {
      const content: Content = { boxes: [], portals: [], texts: [], sites: [] };
      const spot: Spot = {
        parent,
        content,
        counts: new Map(),
        when: true,
        outlet: around.outlet,
        calls: around.calls,
      };
      if (!NO_TEXT.test(tag)) this.place(this.childrenOf(parent), spot);
      return content;
    });
  }

  private childrenOf({ tag, props, site, children, foreign }: Box): Value {
    if (!site) return children;
    const words = (isSlot: boolean): Value => ({ kind: "words", holder: site, isSlot, value: true });
    if (tag === "input") {
      const type = props.entries.get("type");
      return NO_TEXT_INPUT.test(literalOf(type) ?? "") ? undefined : words(is(type, "unknown"));
    }
    if (tag === "textarea" || tag === "select") return words(false);
    for (const [key, value] of props.entries) {
      if (TEXT_PROP.test(key)) return words(false);
      if (HTML_PROP.test(key))
        return claim(htmlValue(key === "dangerouslySetInnerHTML" ? member(value, "__html") : value), site);
    }
    const slots =
      foreign || props.entries.has(HEADLESS)
        ? [...props.entries].filter(([key]) => key.startsWith("slot:"))
        : [];
    return claim(slots.length ? list([children, ...slots.map(([, slot]) => slot)]) : children, site);
  }

  private add(tag: string, props: Fields, site: Site | undefined, spot: Spot, more?: Placement): void {
    const { parent, when, isRepeated, content } = spot;
    const key = spot.key && `${spot.key} ${site?.start} ${this.keys.value(props)}`;
    const isHeadless = props.entries.has(HEADLESS);
    content.boxes.push(
      this.box(tag, props, { parent, when, site, key, isRepeated, isHeadless, ...more }, spot),
    );
  }

  private addPortal(children: Value, spot: Spot): void {
    const { chain } = spot.parent;
    const parent = chain.find(({ tag }) => tag === "body");
    // A portal in what no page shows is in no page either.
    const foreign = chain.find((box) => box.foreign === "")?.foreign;
    const when = all(spot.when, ...chain.map((box) => box.when ?? true));
    spot.content.portals.push(
      this.box("div", fields([["children", children]]), { parent, when, foreign }, spot),
    );
  }

  private callComponent(type: Extract<Value, { kind: "function" }>, props: Fields, spot: Spot): void {
    const key = `${type.key} ${this.keys.value(props)} ${this.keys.value(spot.outlet)}`;
    let [same, any] = [0, 0];
    for (let outer = spot.calls; outer; outer = outer.outer) {
      same += Number(outer.key === key);
      any += Number(outer.key.startsWith(`${type.key} `));
    }
    // Two copies show all that more would, for selectors that look at siblings too.
    const copies = spot.counts.get(key) ?? 0;
    if (same > SAME_RECURSION || any > ANY_RECURSION || copies > 1) return;
    spot.counts.set(key, copies + 1);
    this.place(type.call([props]), {
      ...spot,
      key,
      calls: { key, outer: spot.calls },
      isRepeated: spot.isRepeated || copies > 0,
    });
  }

  /** Renders a child with the props of the component around it. */
  private lend(child: Value, props: Fields, spot: Spot): void {
    const adopt = (value: Value): Value =>
      each(value, (one) => {
        if (is(one, "function")) return adopt(one.call([unknown()]));
        if (is(one, "list")) return list(one.items.map(adopt), one.isLoose);
        return is(one, "element") ? { ...one, props: mergeProps([props, one.props]) as Fields } : one;
      });
    this.place(adopt(child), spot);
  }

  private addHeadless(name: string, { props, site }: Element, spot: Spot): void {
    const own = without(props, ["asChild", "as", "render", "child"]);
    own.entries.set(HEADLESS, true);
    const [as, render, child, children] = ["as", "render", "child", "children"].map((key) =>
      props.entries.get(key),
    );
    const lent = (): Fields => fields([...own.entries].filter(([key]) => key !== "children"));
    const isSlot =
      props.entries.get("asChild") === true ||
      literalOf(as) === "template" ||
      (is(as, "unknown") && as.path === "Fragment");
    if (isSlot) this.lend(children, lent(), spot);
    else if (is(render, "element")) this.lend(render, own, spot);
    else if (is(render, "function")) this.place(render.call([own, unknown()]), spot);
    else if (is(child, "function")) this.place(child.call([fields([["props", lent()]], unknown())]), spot);
    else if (is(as, "function")) this.callComponent(as, own, spot);
    else {
      if (site && showsValue(name) && children === undefined) own.entries.set("children", text("value"));
      this.add(literalOf(as) ?? tagOf(name), own, site, spot, { isFloating: isFloating(name) });
    }
  }

  private addLibrary(type: Unknown, node: Element, spot: Spot): void {
    const { props, site } = node;
    const name = libraryName(type);
    const children = member(props, "children");
    switch (partOf(type)) {
      case "nothing":
        return;
      case "picture":
        this.add("svg", merged(props, fields([["data-icon", true]])), site, spot);
        return;
      case "portal":
        this.addPortal(props.entries.has("className") ? { ...node, type: named("div") } : children, spot);
        return;
      case "slot":
        this.lend(children, without(props, ["children"]), spot);
        return;
      case "through":
        this.place(
          list(
            [children, props.entries.get("render"), props.entries.get("fallback")].filter(
              (one) => !is(one, "unknown"),
            ),
          ),
          spot,
        );
        return;
      case "outlet": {
        const shown = is(children, "function")
          ? children.call([
              fields(
                [["Component", { kind: "function", key: "outlet", call: () => spot.outlet }]],
                unknown(),
              ),
            ])
          : spot.outlet;
        this.place(shown, { ...spot, outlet: is(children, "function") ? spot.outlet : undefined });
        return;
      }
      case "route":
        this.place(routeOf(props), spot);
        return;
      case "routes":
        this.place(routesOf(children), spot);
        return;
      case "router": {
        const router = member(props, "router");
        this.place(is(router, "unknown") ? spot.outlet : router, { ...spot, outlet: undefined });
        return;
      }
      case "layout": {
        const layout = this.layoutNamed(literalOf(member(props, "name")));
        this.place(layout ? { ...node, type: layout } : children, spot);
        return;
      }
      case "element": {
        // Headless UI's dialog is its own portal.
        const isDialog = name === "Dialog" && type.from?.startsWith("@headlessui");
        if (isDialog) this.addPortal({ ...node, type: named("div") }, spot);
        else this.addHeadless(name, node, spot);
        return;
      }
      default:
        this.add("div", props, site, spot, { foreign: site?.text.slice(1) || name || "component" });
    }
  }

  private addElement(node: Element, spot: Spot): void {
    const { props, site } = node;
    if (site) spot.content.sites.push(site);
    for (const [taken, type] of optionsOf(node.type)) {
      const inner = taken === true ? spot : { ...spot, when: all(spot.when, taken) };
      const tag = literalOf(type);
      if (is(type, "function")) this.callComponent(type, props, inner);
      else if (is(type, "unknown")) this.addLibrary(type, node, inner);
      else if (is(type, "namespace")) this.addElement({ ...node, type: member(type, "default") }, inner);
      else if (tag === "teleport" || tag === "Teleport") this.addPortal(member(props, "children"), inner);
      else if (tag === "svelte:boundary" || tag === "transition")
        this.place(member(props, "children"), inner);
      else if (type === undefined || type === null) continue;
      else if (!tag) this.add("div", props, site, inner, { foreign: site?.text.slice(1) ?? "component" });
      else this.add(tag, props, site, inner, tag.includes("-") ? { foreign: tag } : undefined);
    }
  }

  private place(value: Value, spot: Spot): void {
    if (typeof value !== "object" || value === null || spot.when === false) return;
    switch (value.kind) {
      case "choice":
        for (const [taken, option] of value.options)
          this.place(option, { ...spot, when: all(spot.when, taken) });
        return;
      case "list": {
        const inner = value.isLoose ? { ...spot, isRepeated: true } : spot;
        for (const item of value.items) this.place(item, inner);
        return;
      }
      case "element":
        this.addElement(value, spot);
        return;
      case "route":
        this.place(value.content, { ...spot, outlet: value.outlet });
        return;
      case "function":
        // A render prop, or a slot.
        this.place(call(value, [unknown(), unknown()]), spot);
        return;
      case "namespace":
        this.place(element(value), spot);
        return;
      case "words":
        spot.content.texts.push({ words: value, when: spot.when });
        return;
      default:
        // What a component returns in place of markup is its parent's text.
        if (spot.parent.site && !is(value, "object") && !is(value, "classes"))
          this.place(claim(value, spot.parent.site), spot);
    }
  }
}
