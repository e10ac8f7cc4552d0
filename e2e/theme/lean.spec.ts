import { createTheme } from "hueproof";
import { ENGINES, skipWithout, visit } from "../runtime/engines";
import { expect, test, viteApp } from "../support/test";

const config = { color: "#4338ca", lean: true, themes: { sea: { color: "#03525e" } } };
const theme = createTheme(config);
const tenant = createTheme({ color: "#7a1f3d", lean: true });

const BODY = `<p class="text-primary dark:underline"></p><i class="text-primary"></i><div id="host"></div>
  <script type="module">
    import { applyTheme } from "hueproof/dom";
    import styles from "./a.module.css";
    document.querySelector("i").classList.add(styles.note);
    const root = host.attachShadow({ mode: "open" });
    root.innerHTML = '<b style="color: var(--color-primary-text)"></b>';
    const tenant = ${JSON.stringify(tenant)};
    applyTheme(tenant, root);
    window.rebrand = () => applyTheme(tenant);
    window.read = () => [...document.querySelectorAll("p, i"), root.firstChild].map((element) => {
      const style = getComputedStyle(element);
      return style.getPropertyValue("--color-primary-text").trim() + " " + style.textDecorationLine;
    });
    // Firefox's driver cannot emulate print, so the rules for a screen are given to paper instead.
    window.leaveScreen = (parent) => {
      for (const rule of parent?.cssRules ?? [...document.styleSheets, ...document.adoptedStyleSheets]) {
        if (rule.media?.mediaText.includes("screen")) rule.media.mediaText = "print";
        if (rule.cssRules) leaveScreen(rule);
      }
    };
  </script>`;

for (const engine of ENGINES) {
  test(`a lean theme serves classes on <html>, CSS modules, run-time themes and print in ${engine}`, async ({
    app,
    page,
  }) => {
    skipWithout(engine);
    const address = await app
      .write({
        ...viteApp(BODY, { options: JSON.stringify({ ...config, check: false }) }),
        "a.module.css": '@reference "./style.css"; .note { @apply dark:underline; }',
      })
      .preview();
    const expected = (source: typeof tenant, mode: "light" | "dark") => [
      ...Array(2).fill(`${source[mode]["primary-text"]} ${mode === "dark" ? "underline" : "none"}`),
      `${tenant[mode]["primary-text"]} none`,
    ];
    await visit(engine, page, address, "dark", async (tab) => {
      const after = (script: string) => tab.evaluate(`${script}; read()`);
      const html = "document.documentElement";
      expect(await after("")).toEqual(expected(theme, "dark"));
      expect(await after(`${html}.className = "light"`)).toEqual(expected(theme, "light"));
      expect(await after(`${html}.className = "dark"; ${html}.dataset.theme = "sea"`)).toEqual(
        expected(theme.themes.sea, "dark"),
      );
      expect(await after("rebrand()")).toEqual(expected(tenant, "dark"));
      if (engine === "Chromium") await page.emulateMedia({ media: "print" });
      expect(await after(engine === "Chromium" ? "" : "leaveScreen()")).toEqual(expected(tenant, "light"));
    });
  });
}
