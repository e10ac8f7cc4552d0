// Design tools read less than browsers do, so this keeps to hex fills and plain attributes.

import { wrapRaw } from "../color/notation";
import { readRgb } from "../color/parse";
import { alphaOf, BLACK, over, type Rgb, toHex, WHITE } from "../color/rgb";
import type { ColorInput } from "../color/types";
import { betterLabel } from "../color/wcag";
import type { ModeName } from "../config/types";
import { fail, show } from "../error";
import type { Theme } from "../theme/types";
import { GENERATED, groupTokens, keyOf, modesOf, separate, themesOf } from "./listing";

const MARGIN = 32;
const GAP = 4;
const ROW_HEIGHT = 44;
const ROW_WIDTH = 836;
const PANEL_WIDTH = ROW_WIDTH + 2 * MARGIN;
/** The usual width of one character of a label, by which long names are cut to fit. */
const CHARACTER_WIDTH = 5.8;

type Swatch = [label: string, token: string];

const escapeXml = (text: string): string => text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const inkOn = (background: Rgb): string => toHex(betterLabel(background));

const round = (value: number): number => Number(value.toFixed(3));

/** Named tokens get wide swatches. Numbered steps get narrow ones, so that a whole ramp fits in a row. */
function rowsOf(swatches: Swatch[]): [columns: number, row: Swatch[]][] {
  const rows: [number, Swatch[]][] = [];
  for (const columns of [8, 11]) {
    const kind = swatches.filter(([label]) => /^\d+$/.test(label) === (columns === 11));
    while (kind.length) rows.push([columns, kind.splice(0, columns)]);
  }
  return rows;
}

/** The page's tokens, and then each role and each numbered scale under its own heading. */
function sectionsOf({ light, output }: Theme): [heading: string, swatches: Swatch[]][] {
  const page: Swatch[] = [];
  const sections: [string, Swatch[]][] = [["", page]];
  for (const { name, isRole, members } of groupTokens(Object.keys(light), output)) {
    const isSection = isRole || [...members.keys()].some((member) => /^\d+$/.test(member));
    const swatches = [...members].map(
      ([member, token]): Swatch => [
        isSection && member !== "DEFAULT" ? separate(member, output) : keyOf(token, output),
        token,
      ],
    );
    if (isSection) sections.push([separate(name, output), swatches]);
    else page.push(...swatches);
  }
  return sections;
}

/** What a swatch shows: its label, the text of its tooltip, and its color. */
type Chip = [label: string, title: string, color: Rgb];

function drawChip([label, title, color]: Chip, page: Rgb, x: number, y: number, width: number): string {
  const room = Math.floor((width - 8) / CHARACTER_WIDTH);
  const text = label.length > room ? `${label.slice(0, room - 1)}…` : label;
  const opacity = color >>> 24 ? ` fill-opacity="${round(alphaOf(color))}"` : "";
  return (
    `<g transform="translate(${round(x)} ${y})" fill="${inkOn(over(color, page))}">` +
    `<title>${escapeXml(title)}</title>` +
    `<rect width="${round(width)}" height="${ROW_HEIGHT}" rx="6" fill="${toHex(color & WHITE)}"${opacity} stroke="${inkOn(page)}" stroke-opacity="0.12"/>` +
    `<text x="6" y="18" font-weight="600">${escapeXml(text)}</text><text x="6" y="34">${toHex(color)}</text></g>\n`
  );
}

function drawRow(chips: Chip[], columns: number, page: Rgb, y: number): string {
  const pitch = (ROW_WIDTH + GAP) / columns;
  return chips.map((chip, i) => drawChip(chip, page, MARGIN + i * pitch, y, pitch - GAP)).join("");
}

const onPage = (markup: string, page: Rgb, height: number): string =>
  `<rect width="${PANEL_WIDTH}" height="${height}" fill="${toHex(page)}"/>\n${markup}`;

const sheet = (title: string, body: string, width: number, height: number): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Inter, Helvetica, Arial, sans-serif" font-size="10">\n` +
  `<!-- ${GENERATED} -->\n<title>${title}</title>\n${body}</svg>\n`;

function drawPanel(theme: Theme, mode: ModeName, title: string): { markup: string; height: number } {
  const values = theme[mode];
  const read = (token: string): Rgb => readRgb(wrapRaw(values[token], theme.output.format));
  const blank = mode === "light" ? WHITE : BLACK;
  const page = values.surface ? over(read("surface"), blank) : blank;
  const chipOf = ([label, token]: Swatch): Chip => [
    label,
    `${keyOf(token, theme.output)}: ${values[token]}`,
    read(token),
  ];
  const heading = (text: string, y: number, size: number): string =>
    `<text x="${MARGIN}" y="${y}" fill="${inkOn(page)}" font-size="${size}" font-weight="600">${escapeXml(text)}</text>\n`;

  let y = MARGIN + 32;
  let markup = heading(title, y - 16, 20);
  for (const [name, swatches] of sectionsOf(theme)) {
    if (name) {
      y += 32;
      markup += heading(name, y - 8, 13);
    }
    for (const [columns, row] of rowsOf(swatches)) {
      markup += drawRow(row.map(chipOf), columns, page, y);
      y += ROW_HEIGHT + GAP;
    }
  }
  const height = y - GAP + MARGIN;
  return { markup: onPage(markup, page, height), height };
}

/** What `contrastScale` or `dataScale` gives, or any list of colors. */
type Scale = readonly (ColorInput | { name: string; value: ColorInput })[];

function drawScale(scale: Scale): string {
  const chips = scale.map((item, i): Chip => {
    const { name, value } = Object(item).value === undefined ? { name: i + 1, value: item } : Object(item);
    const color = readRgb(value, `${i}`);
    return [`${name}`, `${name}: ${toHex(color)}`, color];
  });
  const columns = Math.min(chips.length, 11);
  let markup = "";
  let y = MARGIN;
  for (; chips.length; y += ROW_HEIGHT + GAP) markup += drawRow(chips.splice(0, columns), columns, WHITE, y);
  const height = y - GAP + MARGIN;
  return sheet("Color scale", onPage(markup, WHITE, height), PANEL_WIDTH, height);
}

function drawTheme(theme: Theme): string {
  let body = "";
  let height = 0;
  for (const [name, named] of themesOf(theme)) {
    const panels = modesOf(named).map((mode) => drawPanel(named, mode, name ? `${name}, ${mode}` : mode));
    for (const [i, { markup }] of panels.entries())
      body += `<g transform="translate(${i * PANEL_WIDTH} ${height})">\n${markup}</g>\n`;
    height += panels[0].height;
  }
  return sheet("Theme colors", body, modesOf(theme).length * PANEL_WIDTH, height);
}

/** A sheet of swatches: a lone scale's, or every token's, with the modes side by side and named themes below. */
export function toSvg(source: Theme | Scale): string {
  if (Array.isArray(source) && source.length) return drawScale(source);
  if (Object(source).output) return drawTheme(source as Theme);
  return fail("invalid-value", "", `${show(source)} is not a theme or a list of colors.`);
}
