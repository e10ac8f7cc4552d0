// An element of a page. Its children are rendered when they are first asked for.

import { classesOf, HOLE } from "./class-list";
import type { Condition } from "./condition";
import type { Site } from "./source";
import { type ClassName, type Fields, fields, member, type Value, type Words } from "./value";

export interface Content {
  boxes: Box[];
  /** What it renders at the end of the body. */
  portals: Box[];
  texts: { words: Words; when: Condition }[];
  /** The tags in the source that were rendered to make it. */
  sites: Site[];
}

export interface Placement {
  parent?: Box;
  /** When it is in its parent. */
  when?: Condition;
  site?: Site;
  /** For a component's root: the same for every call that renders the same. */
  key?: string;
  /** Whether it is one of a list whose length is not known. */
  isRepeated?: boolean;
  /** Whether a library renders it, and so may set attributes for its state. */
  isHeadless?: boolean;
  isFloating?: boolean;
  /** The tags of the components whose root it is. */
  callers?: Site[];
  /** For a component that paints who knows what: its name. */
  foreign?: string;
}

const ALIASES: Record<string, string> = { for: "htmlFor", tabindex: "tabIndex", readonly: "readOnly" };

let boxes = 0;

export class Box implements Placement {
  readonly id = ++boxes;
  parent: Box | undefined;
  readonly when: Condition | undefined;
  readonly site: Site | undefined;
  readonly key: string | undefined;
  readonly isRepeated: boolean | undefined;
  readonly isHeadless: boolean | undefined;
  readonly isFloating: boolean | undefined;
  readonly callers: Site[] | undefined;
  readonly foreign: string | undefined;
  classes: ClassName[];
  /** What a cascade has worked out for it. A weak map of every box would keep the garbage collector busy. */
  styling: { cascade: object } | undefined = undefined;
  private rendered: Content | undefined = undefined;

  constructor(
    readonly tag: string,
    readonly props: Fields = fields(),
    placement: Placement = {},
    private render?: (box: Box) => Content,
  ) {
    // Field by field, so that every box has the one shape that the engine compiles selector matching for.
    this.parent = placement.parent;
    this.when = placement.when;
    this.site = placement.site;
    this.key = placement.key;
    this.isRepeated = placement.isRepeated;
    this.isHeadless = placement.isHeadless;
    this.isFloating = placement.isFloating;
    this.callers = placement.callers;
    this.foreign = placement.foreign;
    const { entries, rest, omitted } = props;
    this.classes = ["class", "className", "classList"].flatMap((key) => classesOf(entries.get(key)));
    const mayBeStyled =
      rest?.isProps && !["class", "className"].some((key) => entries.has(key) || omitted?.includes(key));
    if (mayBeStyled) this.classes.push({ text: HOLE, when: true });
  }

  /** The places at which it is given a class. */
  named(text: string): ClassName[] | undefined {
    let found: ClassName[] | undefined;
    for (const name of this.classes) if (name.text === text) found = [...(found ?? []), name];
    return found;
  }

  attribute(name: string): Value {
    const { entries } = this.props;
    return entries.get(name) ?? (Object.hasOwn(ALIASES, name) ? entries.get(ALIASES[name]) : undefined);
  }

  get content(): Content {
    this.rendered ??= this.render?.(this) ?? { boxes: [], portals: [], texts: [], sites: [] };
    this.render = undefined;
    return this.rendered;
  }

  /** Itself and its ancestors, from the root down. */
  get chain(): Box[] {
    const chain: Box[] = [];
    for (let box: Box | undefined = this; box; box = box.parent) chain.push(box);
    return chain.reverse();
  }

  get children(): Value {
    return member(this.props, "children");
  }
}
