// The variables that color the studio itself, and those that color the samples of the user's theme.
import { createTheme } from "@hueproof/core";
import { toHex } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { PAGE_TOKENS, PRODUCT_TOKENS, ROLE_TOKENS, ROLES } from "@hueproof/core/theme";
import { computed, effect, signal } from "@preact/signals";
import { isDragging } from "./draft";
import { colors, paint, roles } from "./theme";

const SUFFIXES = Object.keys(ROLE_TOKENS).map((name) => (name === "DEFAULT" ? "" : `-${name}`));

const system = matchMedia("(prefers-color-scheme: dark)");

export const studioMode = signal<ModeName>(system.matches ? "dark" : "light");

/** Points `--role`, `--role-text` and the rest at one role's tokens. */
export const roleStyle = (role: string): string =>
  SUFFIXES.map((suffix) => `--role${suffix}:var(--c-${role}${suffix})`).join(";");

function declare(roleNames: readonly string[], valueFor: (role: string, suffix: string) => string): string {
  const page = Object.keys({ ...PAGE_TOKENS, ...PRODUCT_TOKENS }).map(
    (name) => `--c-${name}:${valueFor("", name)}`,
  );
  const own = roleNames.flatMap((role) =>
    SUFFIXES.map((suffix) => `--c-${role}${suffix}:${valueFor(role, suffix)}`),
  );
  return [...page, ...own].join(";");
}

let settledBrand = 0;

/** The studio takes only the brand from the config, so that no setting can make its own controls hard to read. */
const studioBrand = computed(() => {
  // It holds still during a drag, as a steady surround is what colors are judged against.
  if (!isDragging.value) settledBrand = colors.value.light.brand;
  return settledBrand;
});

function studioRule(): string {
  const config = {
    color: studioBrand.value,
    contrast: { label: "AA" },
    tint: { surface: 0.003, foreground: 0.012 },
  } as const;
  const values: Record<string, string> = createTheme(config)[studioMode.value];
  return `:root{color-scheme:${studioMode.value};${declare(ROLES, (role, suffix) => values[role + suffix])}}`;
}

/** The samples use every standard role, so `primary` stands in for one that the theme lacks, and `surface` for a token. */
function sampleRule(mode: ModeName): string {
  const values = colors.value[mode];
  const names = [...new Set([...ROLES, ...roles.value])];
  const valueFor = (role: string, suffix: string): string =>
    paint(values[(!role || roles.value.includes(role) ? role : "primary") + suffix] ?? values.surface);
  return `[data-mode=${mode}]{color-scheme:${mode};--c-brand:${paint(values.brand)};${declare(names, valueFor)}}`;
}

export function applySkin(): void {
  system.addEventListener("change", ({ matches }) => {
    studioMode.value = matches ? "dark" : "light";
  });
  for (const rules of [studioRule, () => sampleRule("light") + sampleRule("dark")]) {
    const sheet = document.head.appendChild(document.createElement("style"));
    effect(() => {
      sheet.textContent = rules();
    });
  }
  effect(() => {
    const dot = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="${toHex(studioBrand.value)}"/></svg>`;
    document
      .querySelector("link[rel=icon]")
      ?.setAttribute("href", `data:image/svg+xml,${encodeURIComponent(dot)}`);
  });
}
