// One self-contained page, with no script, that shows two themes side by side.
import type { Theme } from "@hueproof/core";
import { wrapRaw } from "@hueproof/core/color";
import { type ModeName, STEPS } from "@hueproof/core/config";
import { GENERATED, keyOf, modesOf, themesOf } from "@hueproof/core/emit";
import type { Comparison, Value } from "./compare";
import { PAGE_CSS } from "./page-css";
import { joinBackgrounds, joinModes, showLevel, summarize } from "./rows";
import type { Side } from "./sides";

const text = (value: string): string => value.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A small product in one mode of a theme: a card, and a row for each role. */
function sample(theme: Theme | undefined, mode: ModeName, caption: string): string {
  const figure = (body: string): string =>
    `<figure><figcaption>${text(caption)}</figcaption>${body}</figure>`;
  if (!theme || !modesOf(theme).includes(mode)) return figure('<p class="absent">Not on this side</p>');
  const { output } = theme;
  const paint = (properties: Record<string, string>): string => {
    const declarations = Object.entries(properties).flatMap(([property, token]) =>
      token in theme[mode] ? `${property}:${wrapRaw(theme[mode][token], output.format)}` : [],
    );
    return `style="${text(declarations.join(";"))}"`;
  };
  const fill = (role: string): string => paint({ background: role, color: `${role}-foreground` });
  const roles = output.roles.map((role) => {
    const steps = STEPS.filter((step) => `${role}-${step}` in theme[mode]);
    return `<b ${fill(role)}>${text(keyOf(role, output))}</b>
<b ${paint({ background: `${role}-soft`, color: `${role}-text` })}>Tint</b>
<span class="ramp">${steps.map((step) => `<i ${paint({ background: `${role}-${step}` })}></i>`).join("")}</span>`;
  });
  return figure(`<div class="sample" ${paint({ background: "surface", color: "foreground" })}>
<div class="card" ${paint({ background: "surface-raised", "border-color": "border" })}>
<strong>Invite your team</strong>
<p ${paint({ color: "foreground-muted" })}>Everyone gets their own seat. <u ${paint({ color: "primary-text" })}>Compare plans</u></p>
<div class="form"><span class="field" ${paint({ "border-color": "border-strong", color: "foreground-muted" })}>name@example.com</span>
<b ${fill("primary")}>Send invite</b></div></div>
<div class="roles">${roles.join("")}</div></div>`);
}

/** The theme itself, and each named theme that differs. */
function samples(before: Side, after: Side, { themes, added, removed, moved }: Comparison): string {
  const [old, now] = [before, after].map(({ theme }) => new Map(themesOf(theme)));
  const changed = [...moved, ...added, ...removed].map(({ theme }) => theme ?? "");
  const sections = [...new Set(["", ...changed, ...themes.added, ...themes.removed])].flatMap((name) => {
    const sides = [old.get(name), now.get(name)];
    const modes = new Set(sides.flatMap((theme) => (theme ? modesOf(theme) : [])));
    return Array.from(modes, (mode) => {
      const title = `${mode === "light" ? "Light" : "Dark"} mode${name && ` of ${name}`}`;
      return `<h2>${text(title)}</h2><div class="sides">${sample(sides[0], mode, "Before")}${sample(sides[1], mode, "After")}</div>`;
    });
  });
  return sections.join("\n");
}

const swatch = (color: string): string =>
  `<span class="swatch" style="--color:${text(color)}"></span><code>${text(color)}</code>`;

/** The cells are HTML. */
function table(title: string, heads: string[], rows: string[][]): string {
  if (!rows.length) return "";
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  return `<h2>${title}</h2><table><thead>${row("th", heads)}</thead><tbody>\n${rows.map((cells) => row("td", cells)).join("\n")}</tbody></table>`;
}

function tables({ added, removed, moved, fell }: Comparison): string {
  const values = (entries: Value[]): string[][] =>
    joinModes(entries).map(({ token, where, value }) => [text(token), text(where), swatch(value)]);
  const largest = moved[0]?.deltaE || 1;
  return [
    table(
      "Pairs that fell to a lower level",
      ["Pair", "Mode", "Before", "After"],
      joinBackgrounds(fell).map(({ pair, where, before, after }) =>
        [pair, where, showLevel(before), showLevel(after)].map(text),
      ),
    ),
    table("Added", ["Token", "Mode", "Color"], values(added)),
    table("Removed", ["Token", "Mode", "Color"], values(removed)),
    table(
      "Moved, the largest first",
      ["Token", "Mode", "Before", "After", "ΔE"],
      joinModes(moved).map(({ token, where, before, after, deltaE }) => [
        text(token),
        text(where),
        swatch(before),
        swatch(after),
        `<span class="bar" style="--share:${Math.round((deltaE / largest) * 100)}%">${deltaE.toFixed(1)}</span>`,
      ]),
    ),
  ].join("\n");
}

export function toPage(before: Side, after: Side, comparison: Comparison): string {
  return `<!doctype html><!-- ${GENERATED} -->
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text(`Theme diff: ${before.name} → ${after.name}`)}</title><style>${PAGE_CSS}</style></head>
<body><main><h1>${text(before.name)} <span>→</span> ${text(after.name)}</h1>
${summarize(comparison)
  .map((line) => `<p class="summary">${text(line)}</p>`)
  .join("")}
${samples(before, after, comparison)}
${tables(comparison)}
</main></body></html>
`;
}
