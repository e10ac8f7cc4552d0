/** @jsxImportSource preact */
import { clamp, toHex } from "@hueproof/core/color";
import type { VNode } from "preact";
import { showValue } from "../../print";
import { cuspOf } from "../logic/picker";
import { brand, brandPosition, moveBrand } from "../state/brand";
import { own, set } from "../state/settings";
import { colors, hasTheme, settings, theme, themeName } from "../state/theme";
import { view } from "../state/view";
import { ColorField, writtenAs } from "../ui/fields";
import { onArrows, onDrag } from "../ui/gestures";
import { Icon } from "../ui/icon";
import { LogoControls } from "./logo";
import { Overridden, Section } from "./section";

function Area(): VNode {
  const { hue, vividness, brightness } = brandPosition.value;
  const [across, up] = [vividness, brightness].map((share) => Math.round(share * 100));
  const move = (x: number, y: number): void => moveBrand({ vividness: clamp(x), brightness: clamp(y) });
  return (
    <div
      class="area"
      role="slider"
      tabIndex={0}
      data-drag
      aria-label="Brand vividness and brightness"
      aria-valuenow={across}
      aria-valuetext={`Vividness ${across}%, brightness ${up}%`}
      style={`--vivid:${toHex(cuspOf(hue).rgb)}`}
      onPointerDown={onDrag(() => (x, y) => move(x, 1 - y))}
      onKeyDown={onArrows((x, y) => move(vividness + x / 100, brightness + y / 100))}
    >
      <span
        class="handle"
        style={`left:${vividness * 100}%;top:${100 - brightness * 100}%;background:${toHex(brand.value)}`}
      />
    </div>
  );
}

/** Whether the brand survives as the fill. It keeps one height, so that nothing moves under a drag. */
function Verdict(): VNode {
  const { primary } = colors.value.light;
  if (primary === brand.value) {
    return (
      <p class="verdict">
        <Icon name="done" />
        The light fill is exactly this color.
      </p>
    );
  }
  return (
    <p class="verdict">
      <i class="dot" style={`background:${toHex(primary)}`} />
      The light fill is <code>{toHex(primary)}</code>
      {theme.value.notes.some(({ token }) => token === "primary") && (
        <button type="button" class="link" onClick={() => (view.value = "notes")}>
          See why
        </button>
      )}
    </p>
  );
}

/** With no theme the config's own text is shown, which may be the fault to mend. */
function brandText(): string {
  if (hasTheme.value) return writtenAs(settings.value.color ?? brand.value);
  const written = own(["color"]) ?? "";
  return typeof written === "string" ? written : showValue(written);
}

export const BrandControls = (): VNode => (
  <Section title="Brand" summary={themeName.value && `Theme: ${themeName.value}`}>
    <Area />
    <ColorField
      label="Brand color"
      color={brand.value}
      text={brandText()}
      onChange={(color) => set(["color"], color)}
    />
    {hasTheme.value && <Verdict />}
    <Overridden path={["color"]} />
    <LogoControls />
  </Section>
);
