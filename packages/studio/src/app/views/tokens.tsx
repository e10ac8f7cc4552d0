/** @jsxImportSource preact */
import { type Rgb, toHex, wrapRaw } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { STEPS } from "@hueproof/core/config";
import { variableName } from "@hueproof/core/emit";
import { PAGE_TOKENS, PRODUCT_TOKENS, ROLE_TOKENS } from "@hueproof/core/theme";
import { computed, signal } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { colors, modes, roles, seen, stable, theme, titleOf, tokenNames } from "../state/theme";
import { copy } from "../state/toast";
import { Segments } from "../ui/choices";
import { roveFocus } from "../ui/gestures";
import { inkOn, Lead, MODE_TITLES, Panes } from "../ui/layout";
import { Palettes } from "./palettes";

const copyAs = signal<"value" | "variable" | "name">("value");

const VARIANTS = Object.keys(ROLE_TOKENS);
const tokenOf = (role: string, variant: string | number): string =>
  variant === "DEFAULT" ? role : `${role}-${variant}`;

export const rampSteps = stable(() => STEPS.filter((step) => tokenNames.value.includes(`primary-${step}`)));

/** The tokens that are in neither grid: the page's first, then scales, variants and the user's own. */
const loose = computed(() => {
  const placed = new Set(
    roles.value.flatMap((role) => [...VARIANTS, ...rampSteps.value].map((part) => tokenOf(role, part))),
  );
  const first = Object.keys({ ...PAGE_TOKENS, ...PRODUCT_TOKENS });
  const known = new Set(tokenNames.value);
  return [...new Set([...first, ...known])].filter((token) => known.has(token) && !placed.has(token));
});

/** The roles that have another ramp in dark mode, as their source color differs there. */
export const darkRamps = stable((): string[] => {
  const { light, dark } = colors.value;
  const differs = (role: string): boolean =>
    rampSteps.value.some((step) => light[`${role}-${step}`] !== dark[`${role}-${step}`]);
  return modes.value.length > 1 ? roles.value.filter(differs) : [];
});

function copyToken(token: string, mode: ModeName): void {
  const { output, [mode]: values } = theme.value;
  const variable = wrapRaw(`var(${variableName(token, output)})`, output.format);
  copy({ value: values[token], variable, name: titleOf(token) }[copyAs.value]);
}

interface SwatchProps {
  token: string;
  mode: ModeName;
  color: Rgb;
  kind: "step" | "tile" | "named";
  isFirst: boolean;
  isBrand?: boolean;
}

function Swatch({ token, mode, color, kind, isFirst, isBrand }: SwatchProps): VNode {
  const hex = toHex(color);
  const shown = seen.value(color);
  const label = `${titleOf(token)} ${hex}${isBrand ? ", the brand" : ""}`;
  return (
    <button
      type="button"
      class={isBrand ? `swatch ${kind} is-brand` : `swatch ${kind}`}
      style={`--swatch:${toHex(shown)};--ink:${inkOn(shown)}`}
      tabIndex={isFirst ? 0 : -1}
      title={label}
      onClick={() => copyToken(token, mode)}
      aria-label={kind === "named" ? undefined : label}
    >
      {kind === "named" && <b>{titleOf(token)} </b>}
      {kind !== "tile" && <code>{hex}</code>}
    </button>
  );
}

interface GridProps {
  mode: ModeName;
  kind: "step" | "tile";
  rows: string[];
  columns: readonly (string | number)[];
}

function Grid({ mode, kind, rows, columns }: GridProps): VNode {
  const values = colors.value[mode];
  return (
    <div
      class="swatch-grid"
      role="toolbar"
      aria-label={kind === "step" ? "Ramps" : "Roles"}
      style={`--columns:${columns.length}`}
      onKeyDown={roveFocus}
    >
      <span class="row-name" />
      {columns.map((column) => (
        <span key={column} class="column-name">
          {column === "DEFAULT" ? "fill" : column === "foreground" ? "label" : column}
        </span>
      ))}
      {rows.flatMap((role, row) => [
        <span key={`${role} name`} class="row-name">
          {titleOf(role)}
        </span>,
        ...columns.map((column, place) => {
          const token = tokenOf(role, column);
          const isBrand = kind === "step" && role === "primary" && values[token] === values.brand;
          return (
            <Swatch
              key={token}
              token={token}
              mode={mode}
              color={values[token]}
              kind={kind}
              isFirst={!row && !place}
              isBrand={isBrand}
            />
          );
        }),
      ])}
    </div>
  );
}

/** More than this many would slow a drag, so they wait to be asked for. */
const MOST_LOOSE = 48;

function Loose({ mode }: { mode: ModeName }): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const tokens = showsAll ? loose.value : loose.value.slice(0, MOST_LOOSE);
  return (
    <>
      <div class="loose" role="toolbar" aria-label="Other tokens" onKeyDown={roveFocus}>
        {tokens.map((token, place) => (
          <Swatch
            key={token}
            token={token}
            mode={mode}
            color={colors.value[mode][token]}
            kind="named"
            isFirst={!place}
          />
        ))}
      </div>
      {loose.value.length > MOST_LOOSE && (
        <button type="button" class="button" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer" : `Show all ${loose.value.length}`}
        </button>
      )}
    </>
  );
}

export const TokensView = (): VNode => (
  <>
    <Lead title="Ramps and tokens" about="Click a color to copy it. The dot marks the brand's own step.">
      <span>Copy</span>
      <Segments
        label="Copy"
        value={copyAs.value}
        options={{ value: "Value", variable: "Variable", name: "Name" }}
        onChange={(next) => (copyAs.value = next)}
      />
    </Lead>
    <Palettes />
    {rampSteps.value.length > 0 && (
      <div class="panel stack ramps">
        <Grid mode="light" kind="step" rows={roles.value} columns={rampSteps.value} />
        {darkRamps.value.length > 0 && (
          <>
            <h3>Ramps that differ in dark mode</h3>
            <Grid mode="dark" kind="step" rows={darkRamps.value} columns={rampSteps.value} />
          </>
        )}
      </div>
    )}
    <Panes name="Tokens">
      {(mode) => (
        <div class="padded">
          <h3>{MODE_TITLES[mode]}</h3>
          <Grid mode={mode} kind="tile" rows={roles.value} columns={VARIANTS} />
          <Loose mode={mode} />
        </div>
      )}
    </Panes>
  </>
);
