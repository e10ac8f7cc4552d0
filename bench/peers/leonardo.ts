import { BackgroundColor, Color, Theme } from "@adobe/leonardo-contrast-colors";
import type { Peer } from "./peer";

const ratios = [1.1, 1.3, 1.6, 2, 3, 4.6, 5.5, 7.1, 9, 12, 15];

/** A brand scale and a gray one, of eleven ratios each. The page's ratios are asked for with 0.1 to spare. */
export const generate: Peer["generate"] = (color) =>
  [98, 8].map((lightness) => {
    const gray = new BackgroundColor({ name: "gray", colorKeys: ["#808080"], ratios });
    const brand = new Color({ name: "brand", colorKeys: [color as `#${string}`], ratios });
    return new Theme({ colors: [gray, brand], backgroundColor: gray, lightness }).contrastColorPairs;
  });

export const pages: Peer["pages"] = (modes) =>
  modes.map((t) => ({
    surface: t.background,
    text: t.gray1100,
    link: t.brand800,
    fill: t.brand800,
    label: t.background,
  }));
