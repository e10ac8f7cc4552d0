/** @jsxImportSource preact */

import type { HarmonyName } from "@hueproof/core";
import { channels, fromLch, hueGap, naturalLightness, toHex, wrapHue } from "@hueproof/core/color";
import { HARMONIES } from "@hueproof/core/config";
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { brand, brandPosition, moveBrand } from "../state/brand";
import { choose, set } from "../state/settings";
import { colors, settings, stable } from "../state/theme";
import { angleAt, onArrows, onDrag, placeAt } from "../ui/gestures";
import { Section } from "./section";

const RING = `conic-gradient(${Array.from({ length: 37 }, (_, step) => toHex(fromLch(naturalLightness(step * 10) + 0.04, 0.2, step * 10)))})`;

/** The middle of the ring and its inner edge, in percent of the wheel's width. */
const [MIDDLE, INNER] = [44, 39];

const STOPS = ["harmony-a", "harmony-b", "harmony-c", "harmony-d"];

const harmony = stable(() => settings.value.harmony ?? "accented");
const offsets = computed((): readonly number[] =>
  typeof harmony.value === "string" ? HARMONIES[harmony.value] : harmony.value,
);

const isGray = computed(() => new Set(channels(brand.value)).size === 1);

const outline = (hues: readonly number[]): string =>
  hues
    .map(wrapHue)
    .sort((a, b) => a - b)
    .map((hue) => placeAt(hue, INNER))
    .join(" ");

/** Puts the brand (−1), or one of the harmony's other hues, at a hue. */
function turn(index: number, hue: number): void {
  if (index < 0) moveBrand({ hue: wrapHue(hue) });
  else set(["harmony"], offsets.value.with(index, Math.round(hueGap(brandPosition.value.hue, hue))));
}

const dragHue = onDrag((_x, _y, target) => {
  const index = Number(target.getAttribute("data-index") ?? -1);
  let isPress = target.hasAttribute("data-index");
  return (x, y) => {
    // Pressing a handle off its center only takes hold of it.
    if (!isPress) turn(index, angleAt(x, y));
    isPress = false;
  };
});

function Handle({ index, hue, color }: { index: number; hue: number; color: number }): VNode {
  const [left, top] = placeAt(hue, MIDDLE);
  const degrees = Math.round(wrapHue(hue));
  return (
    <span
      class={index < 0 ? "handle large" : "handle"}
      role="slider"
      tabIndex={0}
      data-index={index}
      aria-label={index < 0 ? "Brand hue" : `Harmony hue ${index + 1}`}
      aria-valuemin={0}
      aria-valuemax={360}
      aria-valuenow={degrees}
      aria-valuetext={`${degrees} degrees`}
      style={`left:${left}%;top:${top}%;background:${toHex(color)}`}
      onKeyDown={onArrows((right, up) => turn(index, hue + right + up))}
    />
  );
}

function Wheel(): VNode {
  const { hue } = brandPosition.value;
  const others = offsets.value.slice(0, STOPS.length).map((offset) => hue + offset);
  return (
    <div class="wheel" data-drag style={`--ring:${RING}`} onPointerDown={dragHue}>
      <svg viewBox="0 0 100 100" aria-hidden="true">
        <polygon points={outline([hue, ...others])} fill={toHex(brand.value)} />
        <path d={[hue, ...others].map((each) => `M50 50L${placeAt(each, INNER)}`).join("")} />
      </svg>
      <Handle index={-1} hue={hue} color={brand.value} />
      {others.map((other, index) => (
        <Handle key={STOPS[index]} index={index} hue={other} color={colors.value.light[STOPS[index]]} />
      ))}
    </div>
  );
}

const Glyphs = (): VNode => (
  <div class="glyphs" role="radiogroup" aria-label="Harmony">
    {(Object.keys(HARMONIES) as HarmonyName[]).map((name) => (
      <label key={name} title={name}>
        <input
          type="radio"
          name="harmony"
          aria-label={name}
          checked={harmony.value === name}
          onChange={() => choose(["harmony"], name, "accented")}
        />
        <svg viewBox="0 0 100 100" aria-hidden="true">
          <circle cx="50" cy="50" r="38" />
          <path d={[0, ...HARMONIES[name]].map((offset) => `M${placeAt(offset, 38)}h0`).join("")} />
        </svg>
      </label>
    ))}
  </div>
);

export const HarmonyControls = (): VNode => (
  <Section title="Hue and harmony" summary={typeof harmony.value === "string" ? harmony.value : "custom"}>
    <div class="harmony">
      <Wheel />
      <Glyphs />
    </div>
    {isGray.value && <p class="hint">A gray has no hue to turn, so its harmony is made of tones.</p>}
  </Section>
);
