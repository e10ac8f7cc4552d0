/// <reference types="hueproof/client" />
import theme, { onUpdate } from "virtual:hueproof";

const ROLES = ["primary", "secondary", "tertiary", "accent", "success", "warning", "danger", "info"] as const;
const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function drawRamps(): void {
  const rows = ROLES.map((role) => {
    const swatches = STEPS.map((step) => {
      const swatch = element("div", `h-8 rounded-md bg-${role}-${step}`);
      swatch.title = `${role}-${step}, built as ${theme.light[`${role}-${step}`]}`;
      return swatch;
    });
    return element(
      "div",
      "grid items-center gap-1 sm:grid-cols-[6rem_1fr]",
      element("span", "text-sm text-foreground-muted", role),
      element("div", "grid grid-cols-11 gap-1", ...swatches),
    );
  });
  document.querySelector("#ramps")?.replaceChildren(...rows);
}

drawRamps();
onUpdate(drawRamps);
