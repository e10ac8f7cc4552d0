// What axe makes of each piece of text in a running app.
import { createRequire } from "node:module";
import { launchBrowser } from "../../e2e/support/browser";

export interface Shown {
  page: string;
  mode: "light" | "dark";
  verdict: "passes" | "violations" | "incomplete";
  foreground?: string;
  background?: string;
  text: string;
  /** The tag and classes of the element, and then of each ancestor. */
  chain: [tag: string, classes: string[]][];
}

const AXE: string = createRequire(new URL("../../e2e/", import.meta.url))("axe-core").source;

const JUDGE = `axe.run("body", { runOnly: ["color-contrast"], selectors: false, elementRef: true, iframes: false }).then((results) =>
  ["passes", "violations", "incomplete"].flatMap((verdict) => (results[verdict][0]?.nodes ?? []).map(({ element, any: [check] }) => {
    const chain = [];
    for (let at = element; at; at = at.parentElement) chain.push([at.localName, [...at.classList]]);
    const { fgColor, bgColor, contrastRatio } = check?.data ?? {};
    const text = [...element.childNodes].filter((node) => node.nodeType === 3).map((node) => node.data).join(" ");
    // axe leaves text in the very color of its background for a person to judge.
    return { verdict: contrastRatio === 1 && fgColor ? "violations" : verdict, foreground: fgColor, background: bgColor, text, chain };
  })))`;

/** Visits some paths, and the pages that they link to. No request leaves the app's origin. */
export async function browse(address: string, paths: string[], most: number): Promise<Shown[]> {
  const { origin } = new URL(address);
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, reducedMotion: "reduce" });
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  const queue = new Set([...(paths.length ? paths : [address])].map((path) => new URL(path, address).href));
  const shown: Shown[] = [];
  for (const url of queue) {
    for (const mode of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme: mode });
      const response = await page.goto(url, { waitUntil: "networkidle" }).catch(() => undefined);
      if (!response?.ok() || !response.headers()["content-type"]?.includes("html")) break;
      const isFixed = /<html[^>]*class="[^"]*\bdark\b(?!:)/.test(await response.text());
      if (isFixed && mode === "light") continue;
      await page.addStyleTag({
        content: "*, ::before, ::after { transition: none !important; animation-duration: 0s !important }",
      });
      await page.evaluate(`{ const { classList, dataset } = document.documentElement;
        classList.toggle("dark", ${mode === "dark"});
        if (/^(light|dark)$/.test(dataset.theme)) dataset.theme = "${mode}"; } ${AXE}`);
      const texts = (await page.evaluate(JUDGE)) as Omit<Shown, "page" | "mode">[];
      shown.push(...texts.map((one) => ({ ...one, page: new URL(url).pathname, mode })));
      const links = (await page.evaluate(
        '[...document.links].map(({ href }) => href.replace(/[#?].*/, ""))',
      )) as string[];
      for (const link of links) if (link.startsWith(origin) && queue.size < most) queue.add(link);
    }
  }
  await browser.close();
  return shown;
}
