/** @jsxImportSource preact */
import { type AuditRow, audit } from "@hueproof/core";
import { luminance, ratioOf, toHex } from "@hueproof/core/color";
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { layOut, paintedColor, type Run } from "../logic/matrix";
import { colors, seen, theme, titleOf } from "../state/theme";
import { Icon } from "../ui/icon";
import { inkOn, Lead, ModeSwitch, Scroller, shownMode } from "../ui/layout";

const rows = computed(() => audit(theme.value));

/** Rounded down, so that a miss never reads as a pass. */
export const figure = (ratio: number, digits = 1): string =>
  (Math.floor(ratio * 10 ** digits + 1e-9) / 10 ** digits).toFixed(digits);

/** A pair too faint to set its own figure in is drawn as a line, by a figure in black or white. */
function lookOf({ mode, foreground, background, required, pass }: AuditRow): {
  class: string;
  style: string;
} {
  const values = colors.value[mode];
  const ground = paintedColor(background, values, values.surface);
  const paper = seen.value(ground);
  const ink = seen.value(paintedColor(foreground, values, ground));
  const isText = required >= 4.5 && ratioOf(luminance(ink), luminance(paper)) > 4.5;
  return {
    class: `${isText ? "ratio" : "ratio edge"}${pass ? "" : " miss"}`,
    style: `background-color:${toHex(paper)};color:${isText ? toHex(ink) : `${inkOn(paper)};--edge:${toHex(ink)}`}`,
  };
}

const textOf = ({ ratio, pass }: AuditRow): string => (pass ? figure(ratio) : `✕ ${figure(ratio)}`);

/** The audit names a token, `primary/90`, or `primary/90 over surface`. */
const titled = (layers: string): string => layers.replace(/[\w-]+/g, titleOf);

const Needs = ({ ratio }: { ratio: number }): VNode => (
  <span class="needs">≥ {Number(ratio.toFixed(2))}</span>
);

const Table = ({ runs }: { runs: Run[] }): VNode => (
  <table class="matrix" style={`--columns:${runs[0].length}`}>
    <thead>
      <tr>
        <th scope="col">Foreground</th>
        {runs[0].map(({ background }) => (
          <th key={background} scope="col">
            <span>{titled(background)}</span>
          </th>
        ))}
      </tr>
    </thead>
    <tbody>
      {runs.map((run) => (
        <tr key={`${run[0].foreground} ${run[0].required}`}>
          <th scope="row">
            {titled(run[0].foreground)} <Needs ratio={run[0].required} />
          </th>
          {run.map((row) => (
            <td key={row.background} {...lookOf(row)}>
              {textOf(row)}
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  </table>
);

const List = ({ runs }: { runs: Run[] }): VNode => (
  <dl class="runs">
    {runs.map((run) => (
      <div key={`${run[0].foreground} ${run[0].required}`}>
        <dt>
          {titled(run[0].foreground)} <Needs ratio={run[0].required} />
        </dt>
        {run.map((row, place) => (
          <dd key={place} {...lookOf(row)}>
            <span>on {titled(row.background)}</span> <b>{textOf(row)}</b>
          </dd>
        ))}
      </div>
    ))}
  </dl>
);

export function ContrastView(): VNode {
  const all = rows.value;
  const misses = all.filter((row) => !row.pass).length;
  const { table, rest } = layOut(all.filter((row) => row.mode === shownMode.value));
  const count = all.length.toLocaleString("en-US");
  return (
    <>
      <Lead title="The contract" about="Every promised pair, measured on the values that ship.">
        <p class={misses ? "tally miss" : "tally"}>
          <Icon name={misses ? "stop" : "done"} />
          {misses ? `${misses} of ${count} pairs fail` : `All ${count} pairs pass`}
        </p>
        <ModeSwitch />
      </Lead>
      <div class="pane contract" data-mode={shownMode.value}>
        <Scroller title="Contrast matrix">
          {table.length > 0 && <Table runs={table} />}
          <h3>Labels and other pairs</h3>
          <List runs={rest} />
        </Scroller>
      </div>
    </>
  );
}
