// The libraries that switch a page's mode.
import type { Plugin } from "./plugin";

export const colorScheme: Plugin = {
  packages: /^(next-themes|mode-watcher)$/,
  setsColorScheme: true,
  darkSwitch:
    /next-themes|mode-watcher|(remix|astro|tanstack)-themes?|theme-change|color-mode|@nuxt\/ui|starlight|vitepress|\buse(Dark|ColorMode|Theme|ThemeMode|DarkMode)\b|DarkThemeToggle|\b(DarkMode|LightSwitch)\b/,
};
