/** @jsxImportSource preact */
import { dataScale, type InterpolationSpace } from "@hueproof/core";
import { readRgb, toHex, WHITE } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { isEditable } from "../state/draft";
import { choose, set } from "../state/settings";
import { colors, paint, roles, settings, stable, tokenNames } from "../state/theme";
import { copy } from "../state/toast";
import { PATH_SPACES } from "../state/view";
import { Select, Switch } from "../ui/choices";
import { Icon } from "../ui/icon";
import { Lead, Panes } from "../ui/layout";
import { Slider } from "../ui/slider";
import { Bars, Donut, Heatmap, Lines, Swings } from "./plots";

const options = signal({
  categories: 6,
  steps: 9,
  from: "brand",
  to: "harmony-c",
  space: "oklch" as InterpolationSpace,
  smooth: false,
});

const change = (some: Partial<typeof options.value>): void => {
  options.value = { ...options.value, ...some };
};

/** The theme's own `chart-N` tokens, which are shown in place of a scale made here. */
const shipped = stable(() =>
  tokenNames.value.filter((token) => /^chart-\d+$/.test(token)).slice(0, settings.value.charts || 0),
);

const keys = stable(() => ["brand", ...roles.value, ...[..."abcd"].map((letter) => `harmony-${letter}`)]);

const present = (key: string): string => (keys.value.includes(key) ? key : "brand");

function Scale({
  title,
  values,
  children,
}: {
  title: string;
  values: string[];
  children: ComponentChildren;
}): VNode {
  const painted = values.map((value) => paint(readRgb(value)));
  return (
    <div class="card data" style={painted.map((color, nth) => `--s${nth}:${color}`).join(";")}>
      <div class="row">
        <h3>{title}</h3>
        <button
          type="button"
          class="copy-scale"
          aria-label={`Copy the ${title.toLowerCase()} scale`}
          onClick={() => copy(JSON.stringify(values), `${values.length} colors`)}
        >
          <span class="strip">
            {painted.map((color, nth) => (
              <i key={nth} style={`background:${color}`} />
            ))}
          </span>
          <Icon name="copy" />
        </button>
      </div>
      {children}
    </div>
  );
}

function Samples({ mode }: { mode: ModeName }): VNode {
  const { categories, steps, from, to, space, smooth } = options.value;
  const { light, [mode]: values } = colors.value;
  const [on, first, second] = [values["surface-raised"], light[present(from)], light[present(to)]].map(
    (color) => color & WHITE,
  );
  const kinds = shipped.value.length
    ? shipped.value.map((token) => toHex(values[token]))
    : dataScale({ type: "categorical", keys: [first], count: categories, on });
  return (
    <div class="padded">
      <Scale title="Categorical" values={kinds}>
        <div class="plots">
          <Bars count={kinds.length} />
          <Donut count={kinds.length} />
        </div>
        <Lines count={kinds.length} />
      </Scale>
      <Scale
        title="Sequential"
        values={dataScale({ type: "sequential", keys: [first], count: steps, space, smooth, on })}
      >
        <Heatmap count={steps} />
      </Scale>
      <Scale
        title="Diverging"
        values={dataScale({ type: "diverging", keys: [first, second], count: steps, space, smooth, on })}
      >
        <Swings count={steps} />
      </Scale>
    </div>
  );
}

export function ChartsView(): VNode {
  const { categories, steps, from, to, space, smooth } = options.value;
  const count = shipped.value.length;
  const setCount = (next: number): void => {
    change({ categories: next });
    if (count) set(["charts"], next);
  };
  return (
    <>
      <Lead
        title="Chart scales"
        about="Categories are picked to stay apart for color-blind readers. Click a scale to copy it."
      >
        {isEditable && (
          <Switch isOn={count > 0} onChange={(isOn) => choose(["charts"], isOn && categories, false)}>
            Ship the categories as tokens
          </Switch>
        )}
      </Lead>
      <div class="panel knobs">
        {(isEditable || !count) && (
          <Slider label="Categories" value={count || categories} range={[2, 12, 1]} onInput={setCount} />
        )}
        <Slider label="Steps" value={steps} range={[3, 15, 1]} onInput={(next) => change({ steps: next })} />
        <Select
          label="Key"
          value={present(from)}
          options={keys.value}
          onChange={(next) => change({ from: next })}
        />
        <Select
          label="Opposite"
          value={present(to)}
          options={keys.value}
          onChange={(next) => change({ to: next })}
        />
        <Select
          label="Space"
          value={space}
          options={PATH_SPACES}
          onChange={(next) => change({ space: next })}
        />
        <Switch isOn={smooth} onChange={(isOn) => change({ smooth: isOn })}>
          Smooth
        </Switch>
      </div>
      <Panes name="Charts">{(mode) => <Samples mode={mode} />}</Panes>
    </>
  );
}
