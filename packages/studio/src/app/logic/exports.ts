import {
  serializeTheme,
  type Theme,
  toCss,
  toDtcg,
  toJson,
  toScss,
  toSvg,
  toTailwind,
  toTs,
} from "@hueproof/core";

export interface Export {
  title: string;
  /** Each file's text by its name. */
  files(theme: Theme): Record<string, string>;
}

const asJson = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

export const EXPORTS = {
  css: { title: "CSS", files: (theme) => ({ "hueproof.css": toCss(theme) }) },
  tailwind: { title: "Tailwind", files: (theme) => ({ "hueproof.tailwind.css": toTailwind(theme) }) },
  scss: { title: "SCSS", files: (theme) => ({ "hueproof.scss": toScss(theme) }) },
  json: { title: "JSON", files: (theme) => ({ "hueproof.json": toJson(theme) }) },
  ts: { title: "TypeScript", files: (theme) => ({ "hueproof.ts": toTs(theme) }) },
  dtcg: {
    title: "Design Tokens",
    files: (theme) =>
      Object.fromEntries(Object.entries(toDtcg(theme)).map(([name, data]) => [name, asJson(data)])),
  },
  svg: { title: "SVG", files: (theme) => ({ "hueproof.svg": toSvg(theme) }) },
  stored: { title: "Serialized", files: (theme) => ({ "hueproof.theme.txt": serializeTheme(theme) }) },
  config: { title: "Config", files: (theme) => ({ "hueproof.config.json": asJson(theme.config) }) },
} satisfies Record<string, Export>;
