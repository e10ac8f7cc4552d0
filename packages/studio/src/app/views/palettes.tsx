/** @jsxImportSource preact */
import { contrast } from "@hueproof/core";
import { type Rgb, readRgb, toHex, WHITE } from "@hueproof/core/color";
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { colors, resolve, seen, solve, stable, theme, titleOf, wholeTheme } from "../state/theme";
import { inkOn, Scroller } from "../ui/layout";
import { figure } from "./contrast";

/** Those of the last config that solved, as the colors are. */
const palettes = stable(() =>
  Object.entries(resolve({ ...wholeTheme.value.config }).palettes ?? {})
    .map(([name, palette]) => ({ name, ...(typeof palette === "object" ? palette : { role: palette }) }))
    .filter(({ role }) => role),
);

/** A palette with no role keeps its colors, so this is each one as the app had it. */
const originals = computed((): Record<string, string> => {
  const kept = palettes.value.map(({ name, steps }) => [name, { role: false, steps }]);
  return solve({ color: WHITE, palettes: Object.fromEntries(kept) }).light;
});

const stepTokens = stable(() => Object.keys(theme.value.output.palettes ?? {}));

function Step({ token, color }: { token: string; color: Rgb }): VNode {
  const shown = seen.value(color);
  return (
    <td title={`${token} ${toHex(color)}`} style={`background:${toHex(shown)};color:${inkOn(shown)}`}>
      {figure(contrast(color, WHITE))}
    </td>
  );
}

function Palette({ name, role }: { name: string; role: string }): VNode {
  const stepOf = (token: string): string => token.slice(name.length + 1);
  const tokens = stepTokens.value.filter((token) => token.replace(/-\d+$/, "") === name);
  const { light, dark } = colors.value;
  const rows: [string, (token: string) => Rgb][] = [
    ["Before", (token) => readRgb(originals.value[token])],
    ["After", (token) => light[token]],
  ];
  if (tokens.some((token) => light[token] !== dark[token])) rows.push(["In dark", (token) => dark[token]]);
  return (
    <Scroller title={`The palette ${name}`}>
      <table class="palette">
        <caption>
          <b>{name}</b> follows {titleOf(role)}
        </caption>
        <tr>
          <td />
          {tokens.map((token) => (
            <th key={token} scope="col" class="column-name">
              {stepOf(token)}
            </th>
          ))}
        </tr>
        {rows.map(([title, colorOf]) => (
          <tr key={title}>
            <th scope="row" class="row-name">
              {title}
            </th>
            {tokens.map((token) => (
              <Step key={token} token={token} color={colorOf(token)} />
            ))}
          </tr>
        ))}
      </table>
    </Scroller>
  );
}

/** Each palette that the config lists, as the app had it and as it is redrawn. */
export const Palettes = (): VNode | false =>
  palettes.value.length > 0 && (
    <div class="panel stack">
      <h3>
        Your app's palettes{" "}
        <span class="hint">The figure is each step's ratio on white, which it keeps within 1%.</span>
      </h3>
      {palettes.value.map(({ name, role }) => (
        <Palette key={name} name={name} role={role as string} />
      ))}
    </div>
  );
