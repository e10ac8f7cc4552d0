// Goes down a page and judges its text. A component that was met before in the same surroundings is not gone
// through again, so the cost follows the source and not the number of paths through it.

import type { Box } from "../model/box";
import { classesOf } from "../model/class-list";
import { any, type Condition } from "../model/condition";
import type { Reason } from "../model/finding";
import { BOXES_A_TAG } from "../model/limits";
import { type Site, siteKey } from "../model/source";
import { is, literalOf, type Value } from "../model/value";
import type { Keys } from "./key";
import { type Setting, type StyledBox, styleBox } from "./styled-box";

/** What says which styles a page has. */
export interface PageContext {
  files: string[];
  home: string;
  /** Whether it is a page of the app, and not a component on its own. */
  isPage: boolean;
  /** Whether all that is around its text is known, so that a page with no background is white. */
  isWhole?: boolean;
}

/** A piece of text in one place of one page. */
export interface TextNode {
  /** The element in whose source it is written. */
  owner: Site;
  box: Box;
  pageContext: PageContext;
  when: Condition;
  /** What goes in a slot often has its own color, so only a color meant for it is judged. */
  isSlot: boolean;
  /** The pseudo-element that paints it, if it is not the box's own text at rest. */
  pseudo?: "placeholder" | "selection";
  /** Why it cannot be judged, whatever its colors. */
  unjudged?: Reason;
  /** For a rule that no element was seen to use: it is judged on the colors that it sets itself. */
  isRule?: boolean;
}

/** What was found under one root of a component, but for what is under the components inside it. */
export class Visit<Use> {
  readonly uses: Use[] = [];
  /** The tags that were rendered, and the user's rules that matched. */
  readonly sites: Site[] = [];
  readonly inner: Visit<Use>[] = [];
}

const TOO_MANY_BOXES: Reason = {
  reason: "limit",
  detail: `an app is rendered to ${BOXES_A_TAG} elements for each tag in its source`,
};

/** The words of the strings in a prop, and in the objects in that. */
function wordsIn(value: Value, depth = 2): string[] {
  if (is(value, "object"))
    return depth ? [...value.entries.values()].flatMap((one) => wordsIn(one, depth - 1)) : [];
  return is(value, "text") || is(value, "joined") || is(value, "classes")
    ? classesOf(value).map(({ text }) => text)
    : [];
}

/** Whether a library's component is given no content, and a color for text that it draws itself. */
const drawsText = ({ foreign, content, props }: Box, { cascade }: Setting): boolean =>
  !!foreign &&
  !content.texts.length &&
  !content.boxes.length &&
  wordsIn(props).some((word) => cascade.colorsText(word));

/** What selectors can tell of a box's ancestors, and which variables those set. */
type Context = readonly string[];

function featuresOf({ declared }: StyledBox, keys: Keys): string[] {
  const { box, cascade, properties, setsVariables } = declared;
  const { context } = cascade;
  const features = box.classes.map(({ text }) => `.${text}`).filter((name) => context.has(name));
  if (context.has(box.tag)) features.push(box.tag);
  for (const [name, value] of box.props.entries) {
    const literal = context.has(`[${name}`) && !name.startsWith("class") && literalOf(value);
    if (
      literal === undefined ||
      (literal !== false && (context.has(`[${name}=*`) || context.has(`[${name}=${literal}`)))
    )
      features.push(`[${name}=${literal ?? keys.value(value)}`);
  }
  // The root's variables are the same throughout one set of stylesheets.
  if (setsVariables && box.parent) {
    for (const [name, candidates] of properties)
      if (cascade.used.has(name)) features.push(`${name}:${candidates.map(({ value }) => value)}`);
  }
  return features;
}

export class Traversal<Use> {
  private memory = new Map<string, Visit<Use>>();
  /** The visits that this round has made or met again. */
  private readonly live = new Set<Visit<Use>>();
  private readonly shared = new WeakMap<Box, StyledBox>();
  /** How many more boxes may be gone through. */
  budget = 0;
  /** Hears of each box that is gone through. */
  onEnter: ((box: Box) => void) | undefined;

  constructor(
    private readonly keys: Keys,
    /** What to keep of a piece of text, if anything. */
    private readonly judge: (text: TextNode, styled: StyledBox, setting: Setting) => Use | undefined,
    /** Hears of each visit once a round. */
    private readonly onVisit: (visit: Visit<Use>) => void,
  ) {}

  private keep(visit: Visit<Use>): void {
    if (this.live.has(visit)) return;
    this.live.add(visit);
    this.onVisit(visit);
    for (const inner of visit.inner) this.keep(inner);
  }

  /** Forgets what the round did not meet. */
  endRound(): void {
    this.memory = new Map([...this.memory].filter(([, visit]) => this.live.has(visit)));
    this.live.clear();
  }

  /** The styles of a blank document's box, which all that is judged alone shares. */
  private styledParent({ parent }: Box, setting: Setting): StyledBox | undefined {
    if (parent && !this.shared.has(parent))
      this.shared.set(parent, styleBox(parent, this.styledParent(parent, setting), setting));
    return parent && this.shared.get(parent);
  }

  walk(root: Box, pageContext: PageContext, setting: Setting, isRule?: boolean): void {
    const { keys } = this;
    let body: [StyledBox, Context] | undefined;

    const addTexts = (box: Box, styled: StyledBox, visit: Visit<Use>): void => {
      const texts = new Map<string, TextNode>();
      for (const {
        words: { owner, isSlot, value },
        when,
      } of box.content.texts) {
        const limit = is(value, "unknown") ? value.limit : undefined;
        const key = `${siteKey(owner)} ${isSlot} ${limit}`;
        texts.set(key, {
          unjudged: limit ? { reason: "limit", detail: limit } : undefined,
          owner,
          box,
          pageContext,
          isSlot,
          isRule,
          when: any(texts.get(key)?.when ?? false, when),
        });
      }
      if (box.site && texts.size && box.attribute("placeholder") && /^(input|textarea)$/.test(box.tag))
        texts.set("", {
          owner: box.site,
          box,
          pageContext,
          isSlot: false,
          pseudo: "placeholder",
          when: true,
        });
      if (box.site && drawsText(box, setting)) {
        const unjudged: Reason = { reason: "library", detail: box.foreign };
        texts.set("", { owner: box.site, box, pageContext, isSlot: false, when: true, unjudged });
      }
      if (texts.size && setting.cascade.selectionSource(box))
        for (const [key, text] of [...texts])
          if (key && !text.isSlot && !text.unjudged)
            texts.set(`${key} selection`, { ...text, pseudo: "selection" });
      for (const text of texts.values()) {
        const use = this.judge(text, styled, setting);
        if (use) visit.uses.push(use);
      }
    };

    const descend = (box: Box, styled: StyledBox, context: Context, visit: Visit<Use>): void => {
      const { boxes, portals, sites } = box.content;
      if (box.tag === "body") body = [styled, context];
      for (const site of sites) visit.sites.push(site);
      for (const { indexed } of setting.cascade.match(box))
        if (indexed.rule.site && !isRule) visit.sites.push(indexed.rule.site);
      if (styled.branches.length) addTexts(box, styled, visit);
      for (const child of boxes) enter(child, styled, context, visit);
      for (const portal of portals) {
        // A script makes a portal's container, and must give it the class that the rules for its content need.
        const { namespace } = setting.cascade;
        if (namespace && !portal.named(namespace)) portal.classes.push({ text: namespace, when: true });
        enter(portal, ...(body ?? [styled, context]), visit);
      }
    };

    const enter = (box: Box, parent: StyledBox | undefined, outer: Context, visit: Visit<Use>): void => {
      this.onEnter?.(box);
      const styled = styleBox(box, parent, setting);
      if (--this.budget < 0 && box.key && box.site) {
        const text = {
          owner: box.site,
          box,
          pageContext,
          isSlot: false,
          when: true,
          unjudged: TOO_MANY_BOXES,
        };
        const use = this.judge(text, styled, setting);
        if (use) visit.uses.push(use);
        return;
      }
      const own = featuresOf(styled, keys);
      const context = own.every((one) => outer.includes(one))
        ? outer
        : [...new Set([...outer, ...own])].sort();
      if (!box.key) {
        descend(box, styled, context, visit);
        return;
      }
      const branches = new Set(
        styled.branches.map(({ pathCondition, key }) =>
          keys.of(
            key +
              pathCondition.map(({ test, holds }) =>
                test.subject[0] === "@" ? `${test.subject}${test.value ?? test.least}${holds}` : holds,
              ),
          ),
        ),
      );
      const key = `${box.key} ${pageContext.isPage} ${pageContext.isWhole} ${keys.of(setting.cascade.key)} ${keys.of(`${context}`)} ${[...branches]}`;
      let inner = this.memory.get(key);
      if (!inner) {
        inner = new Visit<Use>();
        this.memory.set(key, inner);
        descend(box, styled, context, inner);
      }
      visit.inner.push(inner);
    };

    const top = new Visit<Use>();
    try {
      enter(root, this.styledParent(root, setting), [], top);
    } finally {
      this.keep(top);
    }
  }
}
