/** @jsxImportSource preact */
import type { ScaleConfig } from "@hueproof/core";
import { toHex } from "@hueproof/core/color";
import type { VNode } from "preact";
import { type Pasted, printStops, readPasted, readStops } from "../logic/paste";
import { tokensOf } from "../state/members";
import { choose, commitIfValid, withSetting } from "../state/settings";
import { colors, settings, stable, tokenNames } from "../state/theme";
import { PATH_SPACES } from "../state/view";
import { Select, Switch } from "../ui/choices";
import { TextField, writtenAs } from "../ui/fields";
import { Adder, freeName } from "./adder";
import { NameField, Remove } from "./roles";
import { Section } from "./section";

/** A tint, a hairline, then WCAG's three thresholds, and strong text. */
const STARTING_RATIOS = [1.1, 1.5, 3, 4.5, 7, 11];

const scales = stable(() => Object.entries(settings.value.scales ?? {}));

const keysIn = (pasted: Pasted[]): string[] => pasted.map(({ color }) => color);

const Strip = ({ name }: { name: string }): VNode => (
  <div class="strip">
    {tokensOf(name).map((token) => (
      <i key={token} style={`background:${toHex(colors.value.light[token])}`} />
    ))}
  </div>
);

function ScaleCard({ name, scale }: { name: string; scale: ScaleConfig }): VNode {
  const { keys = [], space = "oklch", smooth = false } = scale;
  const [stops, title] = scale.tones ? (["tones", "Tones"] as const) : (["ratios", "Ratios"] as const);
  const change = (key: string, value: unknown): void =>
    commitIfValid(withSetting(["scales", name, key], value));
  return (
    <div class="scale stack">
      <div class="member">
        <NameField family="scales" name={name} />
        <Remove family="scales" name={name} />
      </div>
      <Strip name={name} />
      <div class="labeled">
        <span>Keys</span>
        <TextField
          class="mono"
          label={`Keys of ${name}`}
          value={keys.map(writtenAs).join(", ")}
          onCommit={(text) => change("keys", keysIn(readPasted(text)))}
        />
        <span>{title}</span>
        <TextField
          class="mono"
          label={`${title} of ${name}`}
          value={printStops(scale[stops] ?? [])}
          onCommit={(text) => change(stops, readStops(text))}
        />
        <span>Space</span>
        <div class="row">
          <Select
            label={`Space of ${name}`}
            caption=""
            value={space}
            options={PATH_SPACES}
            onChange={(next) => choose(["scales", name, "space"], next, "oklch")}
          />
          <Switch isOn={smooth} onChange={(isOn) => choose(["scales", name, "smooth"], isOn, false)}>
            Smooth
          </Switch>
        </div>
      </div>
    </div>
  );
}

const addScale = (pasted: Pasted[]): void =>
  commitIfValid(
    withSetting(["scales", freeName("scale", tokenNames.value)], {
      keys: keysIn(pasted),
      ratios: STARTING_RATIOS,
    }),
  );

export const ScaleControls = (): VNode => (
  <Section title="Scales">
    {scales.value.map(([name, scale], place) => scale && <ScaleCard key={place} name={name} scale={scale} />)}
    <Adder
      title="Add a scale"
      label="Key colors for the scale to run through"
      placeholder="#2a9d8f, #264653"
      onAdd={addScale}
    />
  </Section>
);
