import { readRgb, toHex, WHITE } from "@hueproof/core/color";
import { batch, computed, signal } from "@preact/signals";
import { colorAt, type Position, positionOf } from "../logic/picker";
import { STARTING_COLOR } from "./draft";
import { set } from "./settings";
import { settings } from "./theme";

export const brand = computed(() => readRgb(settings.value.color ?? STARTING_COLOR) & WHITE);

/** Where the picker was last put. Reading it back from the rounded color would make the handles drift. */
const held = signal<Position>(positionOf(brand.value, 270));

export const brandPosition = computed(() =>
  colorAt(held.value) === brand.value ? held.value : positionOf(brand.value, held.value.hue),
);

export function moveBrand(change: Partial<Position>): void {
  const position = { ...brandPosition.value, ...change };
  batch(() => {
    held.value = position;
    set(["color"], toHex(colorAt(position)));
  });
}
