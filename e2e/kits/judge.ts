// Judges a page of a kit's components by what Chromium paints: its text, its fields' edges and its focus marks.
import type { Page } from "@playwright/test";
import { AA, runAxe } from "../support/page";

export interface Parts {
  /** What can be hovered, focused and pressed. */
  controls: string;
  /** What must have an edge of 3:1. */
  edges: string;
  /** What must show a mark of 3:1 when it has the focus. */
  marks: string;
  /** For a state that the kit keeps in script: what gets which class, or which `data-` attribute. */
  flags?: Partial<Record<State, Record<string, string>>>;
  /** The kit's own brand colors, as `r,g,b`. */
  stock: string[];
}

const STATES = {
  rest: [],
  hovered: ["hover"],
  focused: ["focus", "focus-visible", "focus-within"],
  pressed: ["hover", "active"],
};

type State = keyof typeof STATES;

const STILL =
  "*, ::before, ::after { transition: none !important; animation: none !important; caret-color: transparent !important }";

/** Gives a function that puts every control in a state at once. */
async function statesOf(page: Page, { controls, flags }: Parts, scope: string) {
  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root } = await session.send("DOM.getDocument");
  const selector = `:is(${scope}) :is(${controls})`;
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector });
  let last: State = "rest";
  return async (state: State) => {
    const forcedPseudoClasses = STATES[state];
    await Promise.all(
      nodeIds.map((nodeId) => session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses })),
    );
    await page.evaluate(
      ([within, ...both]) => {
        for (const [isOn, marks] of both.entries()) {
          for (const [target, flag] of Object.entries(marks)) {
            for (const element of document.querySelectorAll(`:is(${within}) :is(${target})`)) {
              if (!flag.startsWith("data-")) element.classList.toggle(flag, Boolean(isOn));
              else if (isOn) element.setAttribute(flag, "true");
              else element.removeAttribute(flag);
            }
          }
        }
      },
      [scope, flags?.[last] ?? {}, flags?.[state] ?? {}] as const,
    );
    last = state;
  };
}

/** Runs in the page: measures edges in a picture of it at rest, and marks by what a picture of it focused changes. */
async function measure([scope, edges, marks, ...pictures]: string[]) {
  const [rest, focused] = await Promise.all(
    pictures.map(async (picture) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext(
        "2d",
      ) as OffscreenCanvasRenderingContext2D;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const linear = (value: number) =>
        value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4;
      return (x: number, y: number) =>
        [0.2126, 0.7152, 0.0722].reduce(
          (sum, weight, i) => sum + weight * linear(data[(y * image.width + x) * 4 + i]),
          0.05,
        );
    }),
  );
  const ratio = (a: number, b: number) => Math.max(a / b, b / a);
  const boxes = (selector: string) =>
    Array.from(document.querySelectorAll(`:is(${scope}) :is(${selector})`), (element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return { name: element.outerHTML.slice(0, 160), box: [left, right, top, bottom].map(Math.round) };
    });
  const REACH = 6;
  const failures: string[] = [];
  for (const { name, box } of boxes(edges)) {
    const [left, right, , bottom] = box;
    const x = (left + right) >> 1;
    const best = Math.max(
      ...[-3, -2, -1, 0, 1].map((dy) => ratio(rest(x, bottom + dy), rest(x, bottom + 3))),
    );
    if (!(best >= 3)) failures.push(`edge ${best.toFixed(2)}: ${name}`);
  }
  for (const { name, box } of boxes(marks)) {
    const [left, right, top, bottom] = box;
    let changed = 0;
    for (let x = left - REACH; x < right + REACH; x++)
      for (let y = top - REACH; y < bottom + REACH; y++) if (ratio(rest(x, y), focused(x, y)) >= 3) changed++;
    // As much as a line under it, less its corners.
    if (changed < (right - left) * 0.9) failures.push(`focus mark, ${changed} pixels: ${name}`);
  }
  return { failures, measured: boxes(edges).length + boxes(marks).length };
}

/** Runs in the page: lists the elements that paint one of some colors, at any opacity. */
function findColors([scope, ...colors]: string[]) {
  const context = new OffscreenCanvas(1, 1).getContext("2d", {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  const known = new Map<string, boolean>();
  const isStock = (color: string) => {
    if (!known.has(color)) {
      context.fillStyle = `rgb(from ${color.replace("%23", "#")} r g b / 1)`;
      context.fillRect(0, 0, 1, 1);
      const { data } = context.getImageData(0, 0, 1, 1);
      known.set(
        color,
        colors.some((stock) =>
          stock.split(",").every((channel, i) => Math.abs(Number(channel) - data[i]) < 2),
        ),
      );
    }
    return known.get(color);
  };
  const PAINT =
    "color backgroundColor backgroundImage borderColor outlineColor boxShadow fill stroke textDecorationColor".split(
      " ",
    );
  return Array.from(document.querySelectorAll(`:is(${scope}), :is(${scope}) *`)).flatMap((element) =>
    [null, "::before", "::after"].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === "none") return [];
      const painted = PAINT.map((property) => style[property]).join(" ");
      const found = painted.match(/(rgba?|oklch|oklab|lab|color)\([^()]*\)|%23[\da-f]{6}/g)?.find(isStock);
      return found ? `stock color ${found}: ${element.outerHTML.slice(0, 160)}` : [];
    }),
  );
}

/** Gives a function that judges the part of the page in `scope` as it is then, by default in every state. */
export async function judgeOf(page: Page, parts: Parts, scope: string) {
  await page.addStyleTag({ content: STILL });
  const enter = await statesOf(page, parts, scope);
  return async (states = Object.keys(STATES) as State[]) => {
    const [text, stock, pictures]: string[][] = [[], [], []];
    let passes = 0;
    for (const state of states) {
      await enter(state);
      const found = await runAxe(page, AA, scope);
      text.push(...found.violations.map((violation) => `${state}: ${violation}`));
      passes += found.passes;
      stock.push(...(await page.evaluate(findColors, [scope, ...parts.stock])));
      if (state === "rest" || state === "focused")
        pictures.push((await page.screenshot()).toString("base64"));
    }
    await enter("rest");
    const { failures, measured } = await page.evaluate(measure, [
      scope,
      parts.edges,
      states.includes("focused") ? parts.marks : ":not(*)",
      ...pictures,
    ]);
    return { text, shapes: failures, stock: [...new Set(stock)], passes, measured };
  };
}
