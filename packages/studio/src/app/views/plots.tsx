/** @jsxImportSource preact */
// Sample charts of made-up data. They take their colors from `--s0`, `--s1`, …, so a drag does not draw them again.
import { clamp } from "@hueproof/core/color";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

/** A chart of a scale with `count` colors. */
const plot = (draw: (count: number) => VNode) =>
  function Plot({ count }: { count: number }): VNode {
    return useMemo(() => draw(count), [count]);
  };

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** A smooth and irregular wave, in 0–1. */
const wave = (x: number, seed: number): number =>
  0.5 + 0.3 * Math.sin(x * 0.9 + seed * 2.4) + 0.2 * Math.sin(x * 0.37 + seed * 5.1);

const colorAt = (share: number, count: number): string =>
  `var(--s${Math.min(Math.floor(clamp(share) * count), count - 1)})`;

export const Bars = plot((count) => (
  <svg viewBox="0 0 320 110" role="img" aria-label="A stacked bar chart">
    {upTo(9).flatMap((column) => {
      const weights = upTo(count).map((series) => 0.45 + wave(column, series));
      const unit =
        (52 + column * 5.5 + wave(column * 2, 3) * 14) / weights.reduce((sum, weight) => sum + weight);
      let top = 110;
      return weights.map((weight, series) => {
        top -= weight * unit;
        return (
          <rect
            key={`${column} ${series}`}
            x={column * 36}
            y={top}
            width="28"
            height={weight * unit - 1}
            rx="1.5"
            style={`fill:var(--s${series})`}
          />
        );
      });
    })}
  </svg>
));

export const Donut = plot((count) => {
  const weights = upTo(count).map((series) => 1 / (series + 2.5));
  const total = weights.reduce((sum, weight) => sum + weight);
  let end = 0;
  return (
    <svg viewBox="0 0 110 110" role="img" aria-label="A donut chart">
      {weights.map((weight, series) => {
        const length = (weight / total) * 100;
        end += length;
        return (
          <circle
            key={series}
            cx="55"
            cy="55"
            r="43"
            pathLength="100"
            transform="rotate(-90 55 55)"
            stroke-dasharray={`${length - 0.7} 100`}
            stroke-dashoffset={length - end}
            style={`fill:none;stroke-width:20;stroke:var(--s${series})`}
          />
        );
      })}
    </svg>
  );
});

export const Lines = plot((count) => (
  <svg viewBox="0 0 450 84" role="img" aria-label="A line chart">
    <path class="rule" d="M0 1H450M0 42H450M0 83H450" />
    {upTo(count).map((series) => (
      <path
        key={series}
        class="curve"
        d={`M${upTo(91)
          .map((x) => `${x * 5} ${(3 + (series / count) * 48 + wave(x / 9, series) * 36).toFixed(1)}`)
          .join("L")}`}
        style={`stroke:var(--s${series})`}
      />
    ))}
  </svg>
));

export const Heatmap = plot((count) => (
  <svg viewBox="0 0 448 88" role="img" aria-label="A heat map">
    {upTo(125).map((cell) => {
      const [column, row] = [cell % 25, Math.floor(cell / 25)];
      const share = 0.55 * wave(column / 1.6 + row / 1.3, 1) + 0.65 * (column / 24) - 0.1;
      return (
        <rect
          key={cell}
          x={column * 18}
          y={row * 18}
          width="16"
          height="16"
          rx="3"
          style={`fill:${colorAt(share, count)}`}
        />
      );
    })}
  </svg>
));

export const Swings = plot((count) => (
  <svg viewBox="0 0 448 88" role="img" aria-label="A chart of gains and losses">
    {upTo(30).map((column) => {
      const value = clamp((column - 14.5) / 15 + (wave(column * 1.7, 2) - 0.5) * 0.45, -1, 1);
      const height = Math.abs(value) * 41 + 2;
      return (
        <rect
          key={column}
          x={column * 15}
          y={value > 0 ? 44 - height : 44}
          width="13"
          height={height}
          rx="2"
          style={`fill:${colorAt((value + 1) / 2, count)}`}
        />
      );
    })}
    <path class="rule" d="M0 44H448" />
  </svg>
));
