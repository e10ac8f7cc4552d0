// The option `themeColor`, for a page whose mode script never ran.
import { pageState, RESTYLE } from "./page";

function tint(): void {
  if (!pageState().themeColor) return;
  const style = getComputedStyle(document.documentElement);
  const color = (
    style.getPropertyValue("--hp-theme-color") || style.getPropertyValue("--color-surface")
  ).trim();
  if (!color) return;
  const tags = [...document.querySelectorAll<HTMLMetaElement>("meta[name=theme-color]")];
  if (!tags.length) {
    tags.push(
      document.head.appendChild(Object.assign(document.createElement("meta"), { name: "theme-color" })),
    );
  }
  for (const tag of tags) tag.content = color;
}

const tintSoon = (): void => void requestAnimationFrame(tint);

/** Keeps the tag equal to the surface, as the mode changes and as stylesheets come and go. */
export function followSurface(): void {
  tint();
  document.addEventListener(RESTYLE, tint);
  document.addEventListener("load", tintSoon, true);
  new MutationObserver(tint).observe(document.documentElement, { attributeFilter: ["class", "data-theme"] });
  new MutationObserver(tintSoon).observe(document.head, { childList: true, subtree: true });
}
