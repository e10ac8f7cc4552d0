// Seeded markup for the contrast check: nested elements with mixes of every kind of class that it reads.

export interface Sample {
  id: number;
  tag: string;
  classes: string[];
  attributes: string;
  hasText: boolean;
  parent?: Sample;
  children: Sample[];
}

/** The user's own colors and sizes. */
export const CSS = `@theme { --color-mint: oklch(0.85 0.12 165); --color-ink: #1a2233; --text-giant: 2.5rem; }
@theme inline { --color-paper: var(--paper); }
:root { --paper: #fdf6e3; }
.dark { --paper: #002b36; }`;

const ROLES = ["primary", "secondary", "accent", "neutral", "success", "warning", "danger", "info"];
const VARIANTS = ["", "", "-hover", "-foreground", "-soft", "-text", "-fill", "-200", "-500", "-800"];
const PAGE = ["surface", "surface-raised", "surface-sunken", "foreground", "foreground-muted", "brand"];
const HUES = ["red", "amber", "lime", "emerald", "sky", "indigo", "fuchsia", "slate", "neutral"];
const STEPS = [50, 100, 300, 400, 500, 600, 700, 900, 950];
const SIZES = [
  "text-xs",
  "text-base",
  "text-lg",
  "text-xl",
  "text-2xl",
  "text-giant",
  "text-[19px]",
  "text-[1.3em]",
];

export function generate(seed: number, count: number): Sample[] {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];
  const sometimes = (chance: number, make: () => string) => (random() < chance ? [make()] : []);
  const byte = () => Math.floor(random() * 256);
  const opaque = () =>
    pick([
      () => pick(ROLES) + pick(VARIANTS),
      () => pick(ROLES) + pick(VARIANTS),
      () => pick(PAGE),
      () => `${pick(HUES)}-${pick(STEPS)}`,
      () => pick(["white", "black", "mint", "ink", "paper"]),
      () => pick([`[rgb(${byte()}_${byte()}_${byte()})]`, `[hsl(${byte()}_60%_40%)]`, "(--color-primary)"]),
    ])();
  const color = () => opaque() + (random() < 0.2 ? pick(["/10", "/50", "/75", "/90", "/[0.35]"]) : "");

  const samples: Sample[] = [];
  // One element of a chain at most has focus: classes, so that focusing all at once is a state that can happen.
  function add(parent: Sample | undefined, depth: number, mayFocus: boolean) {
    const isLeaf = depth === 3 || (depth > 0 && random() < 0.55);
    const hasFocus = mayFocus && random() < 0.3;
    const prefixes = [
      "dark:",
      "dark:",
      "hover:",
      "active:",
      "dark:hover:",
      ...(hasFocus ? ["focus:", "focus:"] : []),
    ];
    const tag = pick(isLeaf ? ["p", "a", "button", "h2", "strong", "small"] : ["div", "section"]);
    const classes = [
      "block p-1",
      ...(parent ? [] : [`bg-${opaque()}`, `text-${color()}`]),
      ...["bg", "text"].flatMap((root) => [
        ...sometimes(parent ? 0.5 : 0, () => `${root}-${color()}`),
        ...sometimes(0.04, () => `${root}-${color()}${pick(["", "!"])}`),
        ...sometimes(0.3, () => `${pick(prefixes)}${root}-${color()}`),
        ...sometimes(0.15, () => `${pick(prefixes)}${root}-${color()}`),
      ]),
      ...sometimes(0.3, () => pick(SIZES)),
      ...sometimes(0.25, () => pick(["font-bold", "font-semibold", "font-normal"])),
      ...sometimes(0.04, () => pick(["opacity-80", "hover:opacity-90"])),
      ...sometimes(0.05, () => pick(["light", "dark"])),
      ...sometimes(0.03, () => pick(["bg-linear-to-r from-primary to-accent", "dark:hidden", "sr-only"])),
    ];
    const attributes = sometimes(0.06, () => (tag === "button" ? " disabled" : ' data-theme="night"')).join(
      "",
    );
    const sample: Sample = {
      id: samples.length,
      tag,
      classes,
      attributes,
      hasText: random() < (isLeaf ? 0.95 : 0.2),
      parent,
      children: [],
    };
    samples.push(sample);
    parent?.children.push(sample);
    for (let left = isLeaf ? 0 : pick([1, 2, 3]); left; left--) add(sample, depth + 1, mayFocus && !hasFocus);
  }
  while (samples.filter(({ hasText }) => hasText).length < count) add(undefined, 0, true);
  return samples;
}

/** Each element starts a line of its own, so the line of a finding is the element's id plus one. */
export function render({ id, tag, classes, attributes, hasText, children }: Sample): string {
  const inside = children.map((child) => `\n${render(child)}`).join("");
  return `<${tag} id="e${id}" class="${classes.join(" ")}"${attributes}>${hasText ? "Some text" : ""}${inside}</${tag}>`;
}

/** An element alone in its ancestors, with a suggestion applied to one of them as the docs say. */
export function withSuggestion(sample: Sample, at: Sample, suggestion: string, id: number): string {
  const kindOf = (name: string) => {
    const parts = name.split(":");
    const utility = parts.pop() as string;
    return [
      ...parts.sort(),
      SIZES.includes(utility) || utility.startsWith("bg-linear") ? "" : utility.split("-")[0],
    ].join();
  };
  const names = suggestion.split(" ");
  const classesOf = (one: Sample) =>
    one === at
      ? [...one.classes.filter((name) => !names.map(kindOf).includes(kindOf(name))), ...names]
      : one.classes;
  let chain: Sample = { ...sample, id, classes: classesOf(sample), children: [] };
  for (let outer = sample.parent; outer; outer = outer.parent)
    chain = { ...outer, id: -1, classes: classesOf(outer), hasText: false, children: [chain] };
  return render(chain);
}

export const onPage = (elements: string[]): string =>
  `<main class="bg-surface">${elements.join("\n")}</main>`;

export const isFaded = ({ classes, parent }: Sample): boolean =>
  classes.some((name) => name.includes("opacity-")) || (!!parent && isFaded(parent));

export const modeAround = ({ classes, parent }: Sample): string | undefined =>
  classes.find((name) => name === "light" || name === "dark") ?? (parent && modeAround(parent));

export const themeAround = ({ attributes, parent }: Sample): string | undefined =>
  attributes.includes("night") ? "night" : parent && themeAround(parent);

export const isOnGradient = ({ classes, parent }: Sample): boolean =>
  classes.some((name) => name.includes("bg-linear")) || (!!parent && isOnGradient(parent));
