import { createTheme, type Preset } from "hueproof";
import type { Peer } from "./peer";

export const generate: Peer["generate"] = (color) => {
  const { light, dark } = createTheme(color);
  return [light, dark];
};

export const generateWith =
  (config: Preset): Peer["generate"] =>
  (color) => {
    const { light, dark } = createTheme({ ...config, color });
    return [light, dark];
  };

export const pages: Peer["pages"] = (modes) =>
  modes.map((t) => ({
    surface: t.surface,
    text: t.foreground,
    link: t["primary-text"],
    fill: t.primary,
    label: t["primary-foreground"],
  }));
