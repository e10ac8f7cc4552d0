/** @jsxImportSource preact */
import { clamp, wrapHue } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { tailwindNeutralStep } from "@hueproof/core/emit";
import { computed, signal } from "@preact/signals";
import type { VNode } from "preact";
import { backgroundImage, type Gradient, plainMarkup, tailwindClasses } from "../logic/gradient";
import { currentToken } from "../state/members";
import { colors, paint, stable, theme, titleOf, tokenNames } from "../state/theme";
import { Segments, Select, Switch } from "../ui/choices";
import { angleAt, onDrag, placeAt } from "../ui/gestures";
import { Code, Lead, ModeTag, Panes } from "../ui/layout";
import { Slider } from "../ui/slider";

const PLAIN: Gradient = {
  kind: "radial",
  from: "primary",
  via: "",
  to: "primary-gradient",
  angle: 135,
  x: 20,
  y: 15,
  width: 110,
  height: 110,
  noise: true,
};

const STARTERS: Record<string, Partial<Gradient>> = {
  Brand: { kind: "linear", noise: false },
  Corner: { to: "harmony-b" },
  Sweep: { kind: "linear", from: "harmony-a", via: "primary", to: "harmony-b", noise: false },
  Glow: { from: "brand", to: "transparent", x: 50, y: 0, width: 70, height: 100, noise: false },
  Horizon: { from: "harmony-c", via: "harmony-a", to: "primary", x: 50, y: 100, width: 120, height: 100 },
  Mist: { kind: "linear", from: "primary-soft-hover", to: "surface", angle: 180, noise: false },
};

const chosen = signal({ ...PLAIN, ...STARTERS.Brand });

/** Tailwind's own neutral steps keep their classes, so the theme's cannot be named as stops. */
const stops = stable(() => [
  "transparent",
  ...tokenNames.value.filter((token) => !tailwindNeutralStep(token, theme.value.output)),
]);

const titles = stable(() => Object.fromEntries(stops.value.map((token) => [token, titleOf(token)])));

const gradient = computed((): Gradient => {
  const known = (token: string): string => (!token || token === "transparent" ? token : currentToken(token));
  const { from, via, to } = chosen.value;
  return { ...chosen.value, from: known(from), via: known(via), to: known(to) };
});

const change = (some: Partial<Gradient>): void => {
  chosen.value = { ...chosen.value, ...some };
};

const imageOf = (shown: Gradient, mode: ModeName): string =>
  `background-image:${backgroundImage(shown, (token) => paint(colors.value[mode][token]))}`;

const steer = onDrag(() => (x, y) => {
  const snap = (share: number): number => Math.round(clamp(share) * 20) * 5;
  change(
    chosen.value.kind === "radial"
      ? { x: snap(x), y: snap(y) }
      : { angle: wrapHue(Math.round(angleAt(x, y) / 15) * 15) },
  );
});

function Canvas({ mode }: { mode: ModeName }): VNode {
  const { kind, x, y, angle } = gradient.value;
  const [left, top] = kind === "radial" ? [x, y] : placeAt(angle, 40);
  return (
    <div class="canvas" style={imageOf(gradient.value, mode)} onPointerDown={steer}>
      <ModeTag mode={mode} />
      <span
        class="handle"
        style={`left:clamp(14px,${left}%,100% - 14px);top:clamp(14px,${top}%,100% - 14px)`}
      />
    </div>
  );
}

const Starters = (): VNode => (
  <div class="starters">
    {Object.entries(STARTERS).map(([name, starter]) => (
      <button key={name} type="button" onClick={() => change({ ...PLAIN, ...starter })}>
        <i data-mode="light" style={imageOf({ ...PLAIN, ...starter, noise: false }, "light")} />
        {name}
      </button>
    ))}
  </div>
);

function Knobs(): VNode {
  const { kind, from, via, to, noise } = gradient.value;
  const slider = (
    label: string,
    key: "angle" | "x" | "y" | "width" | "height",
    min: number,
    max: number,
  ): VNode => (
    <Slider
      key={key}
      label={label}
      value={gradient.value[key]}
      range={[min, max, 5]}
      text={`${gradient.value[key]}${key === "angle" ? "°" : "%"}`}
      onInput={(next) => change({ [key]: next })}
    />
  );
  return (
    <div class="panel stack">
      <div class="knobs">
        <Segments
          label="Shape"
          value={kind}
          options={{ radial: "Radial", linear: "Linear" }}
          onChange={(next) => change({ kind: next })}
        />
        <Select
          label="From"
          value={from}
          options={titles.value}
          onChange={(next) => change({ from: next })}
        />
        <Select
          label="Via"
          value={via || "none"}
          options={{ none: "none", ...titles.value }}
          onChange={(next) => change({ via: next === "none" ? "" : next })}
        />
        <Select label="To" value={to} options={titles.value} onChange={(next) => change({ to: next })} />
        <Switch isOn={noise} onChange={(isOn) => change({ noise: isOn })}>
          Noise
        </Switch>
      </div>
      <div class="knobs">
        {kind === "linear"
          ? slider("Angle", "angle", 0, 355)
          : [
              slider("Across", "x", 0, 100),
              slider("Down", "y", 0, 100),
              slider("Width", "width", 10, 200),
              slider("Height", "height", 10, 200),
            ]}
      </div>
    </div>
  );
}

const Markup = (): VNode => (
  <div class="markup">
    <Code wraps title="Tailwind classes" text={tailwindClasses(gradient.value, theme.value)} />
    <Code title="Plain CSS" text={plainMarkup(gradient.value, theme.value)} />
  </div>
);

export const GradientsView = (): VNode => (
  <>
    <Lead title="Gradients and noise" about="Drag on one to steer it. Only Brand promises a readable label.">
      <Starters />
    </Lead>
    <Panes name="The gradient">{(mode) => <Canvas mode={mode} />}</Panes>
    <Knobs />
    <Markup />
  </>
);
