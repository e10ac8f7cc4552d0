// Draws 24 brands in both modes: `pnpm pictures`. Arguments: an output file, a range such as 0-8, and a config as JSON.
import { createTheme } from "hueproof";
import { launchBrowser } from "../support/browser";

const BRANDS = {
  indigo: "#635bff",
  sky: "#1da1f2",
  teal: "#03525e",
  green: "#16a34a",
  lime: "#84cc16",
  yellow: "#ffe629",
  amber: "#fcb700",
  orange: "#f76b15",
  red: "#e50914",
  pink: "#ec4899",
  purple: "#8a00bd",
  navy: "#0c1445",
  brown: "#7b4a21",
  olive: "#6b7a2a",
  wine: "#7a1f3d",
  sand: "#d9c3a0",
  blush: "#f8c8dc",
  mint: "#b8f2e6",
  neon: "#39ff14",
  cyan: "#00e5ff",
  slate: "#52627a",
  black: "#000000",
  gray: "#777777",
  white: "#ffffff",
};

const [path = `${import.meta.dirname}/../../docs/images/contact-sheet.png`, range = "0-24", config = "{}"] =
  process.argv.slice(2);

function panel(name: string, tokens: Record<string, string>) {
  const paint = (background: string, color: string, text: string, kind: string) =>
    `<span class="${kind}" style="background:${tokens[background]};color:${tokens[color]}">${text}</span>`;
  const solid = (role: string, text: string, state = "") =>
    paint(role + state, `${role}-foreground`, text, "button");
  const soft = (role: string, text: string) => paint(`${role}-soft`, `${role}-text`, text, "badge");
  const swatch = (token: string) => `<i style="background:${tokens[token]}"></i>`;
  const steps = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950].map((step) =>
    swatch(`primary-${step}`),
  );
  return `<section style="background:${tokens.surface};color:${tokens.foreground}">
    <header>${swatch("brand")}<b>${name}</b><span style="color:${tokens["foreground-muted"]}">${tokens.brand}</span>
      <u style="color:${tokens["primary-text"]}">A link</u></header>
    <article style="background:${tokens["surface-raised"]};border-color:${tokens.border}">
      <p>${solid("primary", "Primary")}${solid("primary", "Hover", "-hover")}${paint("primary-soft", "primary-text", "Soft", "button")}</p>
      <p>${solid("secondary", "Second")}${solid("tertiary", "Third")}${solid("accent", "Accent")}</p>
      <p>${soft("success", "Live")}${soft("warning", "Slow")}${soft("danger", "Failed")}${["success", "warning", "danger", "info"].map(swatch).join("")}</p>
    </article>
    <footer>${steps.join("")}</footer>
  </section>`;
}

const [from, to] = range.split("-").map(Number);
const panels = Object.entries(BRANDS)
  .slice(from, to)
  .map(([name, color]) => {
    const { light, dark } = createTheme({ ...JSON.parse(config), color });
    return `<div>${panel(name, light)}${panel(name, dark)}</div>`;
  });

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1720, height: 100 } });
await page.setContent(`<!doctype html><style>
  body { margin: 12px; display: grid; grid-template-columns: repeat(3, 1fr); gap: 12px; background: #d4d4d8; font: 13px Inter, system-ui }
  div { display: grid; grid-template-columns: 1fr 1fr; border-radius: 12px; overflow: hidden }
  section, article { display: grid; gap: 9px; padding: 13px }
  article { gap: 6px; padding: 10px; border: 1px solid; border-radius: 10px }
  header, p, footer { display: flex; align-items: center; gap: 6px; margin: 0 }
  u { margin-left: auto; font-weight: 500 }
  i { width: 14px; height: 14px; border-radius: 7px; flex: none }
  .button { flex: 1; padding: 6px 0; border-radius: 7px; font-weight: 500; text-align: center }
  .badge { flex: 1; padding: 3px 0; border-radius: 10px; font-size: 11px; font-weight: 500; text-align: center }
  footer { gap: 0; border-radius: 5px; overflow: hidden }
  footer i { flex: 1; height: 18px; border-radius: 0 }
</style>${panels.join("")}`);
await page.screenshot({ path, fullPage: true });
await browser.close();
