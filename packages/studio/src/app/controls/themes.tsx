/** @jsxImportSource preact */
import { readRgb, toHex, wrapRaw } from "@hueproof/core/color";
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { chosenName, themeName, themeNames, wholeTheme } from "../state/theme";
import { addTheme, isOwnTheme, removeTheme, renameTheme } from "../state/themes";
import { TextField } from "../ui/fields";
import { Icon, IconButton } from "../ui/icon";
import { freeName } from "./adder";
import { keepFocusInSection, Section } from "./section";

/** A drag solves only the theme on the screen, so the others keep the color that they had. */
const known = new Map<string, string>();

const brands = computed(() => {
  const whole = wholeTheme.value;
  for (const [name, { light, output }] of [["", whole] as const, ...Object.entries(whole.themes)])
    known.set(name, toHex(readRgb(wrapRaw(light.brand, output.format))));
  return new Map(known);
});

const ThemeRow = ({ name }: { name: string }): VNode => (
  <li class="member theme">
    <input
      type="radio"
      name="theme"
      aria-label={`Edit ${name || "the main theme"}`}
      title={`Edit ${name || "the main theme"}`}
      style={`--swatch:${brands.value.get(name)}`}
      checked={themeName.value === name}
      onChange={() => (chosenName.value = name)}
    />
    {isOwnTheme(name) ? (
      <>
        <TextField
          class="bare"
          label={`Name of theme ${name}`}
          value={name}
          onCommit={(next) => renameTheme(name, next)}
        />
        <IconButton
          icon="close"
          label={`Remove theme ${name}`}
          onClick={() => {
            keepFocusInSection();
            removeTheme(name);
          }}
        />
      </>
    ) : (
      <span>{name ? `${name}, from a preset` : "Main theme"}</span>
    )}
  </li>
);

export function ThemeControls(): VNode {
  const list = useRef<HTMLUListElement>(null);
  const added = useRef("");
  // A new theme's name is ready to be typed over.
  useLayoutEffect(() => {
    const field = list.current?.querySelector<HTMLInputElement>(
      `[aria-label="Name of theme ${added.current}"]`,
    );
    field?.focus();
    field?.select();
    added.current = "";
  });
  const add = (): void => {
    added.current = freeName("theme", themeNames.value);
    addTheme(added.current);
  };
  return (
    <Section title="Themes">
      {themeNames.value.length > 0 && (
        <ul ref={list}>
          {["", ...themeNames.value].map((name, place) => (
            // By place, so that a field keeps the focus while its theme is renamed.
            <ThemeRow key={place} name={name} />
          ))}
        </ul>
      )}
      {themeName.value && (
        <p class="hint">
          The controls edit this theme. An element takes it with <code>data-theme="{themeName.value}"</code>.
        </p>
      )}
      <button type="button" class="button dashed" onClick={add}>
        <Icon name="plus" />
        Add a theme
      </button>
    </Section>
  );
}
