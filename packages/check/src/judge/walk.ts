// Goes down a page and judges its text. A component that was met before in the same surroundings is not gone
// through again, so the cost follows the source and not the number of paths through it.
import { any } from "../condition";
import type { Box } from "../page/box";
import type { Keys } from "../page/key";
import { literalOf } from "../run/value";
import { type Site, siteKey } from "../source";
import { type Frame, frameOf, type Setting } from "./frame";
import type { Level } from "./measure";
import { judgeText, type Scene, type Text, type Use } from "./use";

/** What was found under one root of a component, but for what is under the components inside it. */
export class Visit {
  readonly uses: Use[] = [];
  /** The tags that were rendered, and the user's rules that matched. */
  readonly sites: Site[] = [];
  readonly inner: Visit[] = [];
}

/** What selectors can tell of a box's ancestors, and which variables those set. */
type Context = readonly string[];

function featuresOf({ declared }: Frame, keys: Keys): string[] {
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

export class Walker {
  private memory = new Map<string, Visit>();
  /** The visits that this round has made or met again. */
  private readonly live = new Set<Visit>();
  private readonly shared = new WeakMap<Box, Frame>();
  /** How many more boxes may be gone through. */
  budget = 0;

  constructor(
    private readonly keys: Keys,
    private readonly level: Level,
    /** Hears of each visit once a round. */
    private readonly onVisit: (visit: Visit) => void,
  ) {}

  private keep(visit: Visit): void {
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

  /** The frame of a blank document's box, which all that is judged alone shares. */
  private frameAbove({ parent }: Box, setting: Setting): Frame | undefined {
    if (parent && !this.shared.has(parent))
      this.shared.set(parent, frameOf(parent, this.frameAbove(parent, setting), setting));
    return parent && this.shared.get(parent);
  }

  walk(root: Box, scene: Scene, setting: Setting, isRule?: boolean): void {
    const { keys, level } = this;
    let body: [Frame, Context] | undefined;

    const addTexts = (box: Box, frame: Frame, visit: Visit): void => {
      const texts = new Map<string, Text>();
      for (const {
        words: { holder, isSlot },
        when,
      } of box.content.texts) {
        const key = `${siteKey(holder)} ${isSlot}`;
        texts.set(key, {
          holder,
          box,
          scene,
          isSlot,
          isRule,
          when: any(texts.get(key)?.when ?? false, when),
        });
      }
      if (box.site && texts.size && box.attribute("placeholder") && /^(input|textarea)$/.test(box.tag))
        texts.set("", { holder: box.site, box, scene, isSlot: false, isPlaceholder: true, when: true });
      for (const text of texts.values()) {
        const use = judgeText(text, frame, setting, level);
        if (use) visit.uses.push(use);
      }
    };

    const descend = (box: Box, frame: Frame, context: Context, visit: Visit): void => {
      const { boxes, portals, sites } = box.content;
      if (box.tag === "body") body = [frame, context];
      for (const site of sites) visit.sites.push(site);
      for (const { entry } of setting.cascade.match(box))
        if (entry.rule.site && !isRule) visit.sites.push(entry.rule.site);
      if (frame.cases.length) addTexts(box, frame, visit);
      for (const child of boxes) enter(child, frame, context, visit);
      for (const portal of portals) enter(portal, ...(body ?? [frame, context]), visit);
    };

    const enter = (box: Box, parent: Frame | undefined, outer: Context, visit: Visit): void => {
      if (--this.budget < 0 && box.key) return;
      const frame = frameOf(box, parent, setting);
      const own = featuresOf(frame, keys);
      const context = own.every((one) => outer.includes(one))
        ? outer
        : [...new Set([...outer, ...own])].sort();
      if (!box.key) {
        descend(box, frame, context, visit);
        return;
      }
      const cases = new Set(
        frame.cases.map(({ world, key }) =>
          keys.of(
            key +
              world.map(({ test, holds }) =>
                test.subject[0] === "@" ? `${test.subject}${test.value ?? test.least}${holds}` : holds,
              ),
          ),
        ),
      );
      const key = `${box.key} ${scene.isPage} ${scene.isWhole} ${keys.of(setting.cascade.key)} ${keys.of(`${context}`)} ${[...cases]}`;
      let inner = this.memory.get(key);
      if (!inner) {
        inner = new Visit();
        this.memory.set(key, inner);
        descend(box, frame, context, inner);
      }
      visit.inner.push(inner);
    };

    const top = new Visit();
    try {
      enter(root, this.frameAbove(root, setting), [], top);
    } finally {
      this.keep(top);
    }
  }
}
