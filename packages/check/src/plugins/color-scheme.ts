import type { Plugin } from "./plugin";

export const colorScheme: Plugin = { packages: /^(next-themes|mode-watcher)$/, setsColorScheme: true };
