/** @jsxImportSource preact */
import { presets } from "@hueproof/core";
import { readRgb, toLch } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { isSettings, STEPS, toRatio } from "@hueproof/core/config";
import type { VNode } from "preact";
import type { Path } from "../../changes";
import { commit } from "../state/draft";
import { choose, inherited, own, reset, set, withSetting } from "../state/settings";
import { colors, modes, stable, tuning } from "../state/theme";
import { VISION_TITLES } from "../state/view";
import { Chip, Segments, Select } from "../ui/choices";
import { ColorField, writtenAs } from "../ui/fields";
import { IconButton } from "../ui/icon";
import { MODE_TITLES } from "../ui/layout";
import { percent, Slider } from "../ui/slider";
import { Overridden, Section, Setting } from "./section";

const LEVELS = ["AA", "AAA"] as const;

/** One value serves both text and labels for as long as labels have none of their own. */
const pathOf = (part: "text" | "label"): Path =>
  part === "text" && !isSettings(own(["contrast"])) && !inherited(["contrast"])
    ? ["contrast"]
    : ["contrast", part];

function RatioControl({ part, label }: { part: "text" | "label"; label: string }): VNode {
  const { text = "AAA", label: forLabels = text } = tuning.value.contrast ?? {};
  const ratio = toRatio(part === "text" ? text : forLabels);
  const levelOf = (value: number) => LEVELS.find((level) => toRatio(level) === value);
  return (
    <>
      <Slider
        label={label}
        value={ratio}
        range={[3, 12, 0.1]}
        text={`${ratio}:1`}
        onInput={(next) => set(pathOf(part), levelOf(next) ?? next)}
      >
        <Segments
          label={`${label} level`}
          value={levelOf(ratio)}
          options={LEVELS}
          onChange={(level) => choose(pathOf(part), level, part === "text" ? "AAA" : text)}
        />
      </Slider>
      <Overridden path={["contrast", part]} />
    </>
  );
}

export function ContrastControls(): VNode {
  const { label = "auto", adaptFor } = tuning.value;
  return (
    <Section title="Contrast">
      <RatioControl part="text" label="Text" />
      <RatioControl part="label" label="Labels on fills" />
      <div class="row">
        <span>Label color</span>
        <Segments
          label="Label color"
          value={label}
          options={{ auto: "Auto", natural: "Natural", ...MODE_TITLES }}
          onChange={(next) => choose(["label"], next, "auto")}
        />
      </div>
      <Overridden path={["label"]} />
      <Select
        label="Adapt roles for"
        value={(typeof adaptFor === "object" ? adaptFor.type : adaptFor) || ""}
        options={{ "": "None", ...VISION_TITLES }}
        onChange={(type) =>
          choose(
            isSettings(own(["adaptFor"])) && type ? ["adaptFor", "type"] : ["adaptFor"],
            type || false,
            false,
          )
        }
      />
    </Section>
  );
}

/** A slider for the lightness, until a color is typed or picked. */
function SurfaceControl({ mode }: { mode: ModeName }): VNode {
  const label = `${MODE_TITLES[mode]} surface`;
  const given = tuning.value[mode]?.surface;
  const color = given === undefined ? colors.value[mode].surface : readRgb(given);
  const range = mode === "light" ? ([0.8, 1, 0.005] as const) : ([0, 0.4, 0.005] as const);
  const clear = (): void => reset([mode, "surface"]);
  const change = (next: string): void =>
    commit(withSetting([mode, "surfaceLightness"], undefined, withSetting([mode, "surface"], next)), label);
  return (
    <div class="stack surface">
      {given === undefined ? (
        <Setting
          label={label}
          path={[mode, "surfaceLightness"]}
          range={range}
          standard={toLch(color).l}
          isAuto
          show={percent}
          track={`linear-gradient(to right in oklab, oklab(${range[0]} 0 0), oklab(${range[1]} 0 0))`}
        />
      ) : (
        <div class="row">
          <span>{label}</span>
          <IconButton icon="reset" label={`Reset ${label.toLowerCase()}`} onClick={clear} />
        </div>
      )}
      <ColorField
        label={label}
        color={color}
        text={given === undefined ? "" : writtenAs(given)}
        onChange={change}
        onClear={clear}
      />
    </div>
  );
}

function PinControl(): VNode | null {
  const { ramps } = tuning.value;
  if (ramps === false) return null;
  return (
    <Select
      label="Brand's step"
      value={typeof ramps === "object" && ramps.at ? `at ${ramps.at}` : "auto"}
      options={{ auto: "Auto", ...Object.fromEntries(STEPS.map((step) => [`at ${step}`, `${step}`])) }}
      onChange={(step) =>
        step === "auto" ? reset(["ramps", "at"]) : set(["ramps", "at"], Number(step.slice(3)))
      }
    />
  );
}

export function ToneControls(): VNode {
  const { light } = colors.value;
  const chroma = (value: number): string => value.toFixed(3);
  return (
    <Section title="Tone">
      <Setting label="Saturation" path={["saturation"]} range={[0, 1, 0.01]} standard={1} show={percent} />
      <Setting
        label="Surface tint"
        path={["tint", "surface"]}
        range={[0, 0.05, 0.001]}
        standard={toLch(light.surface).c}
        isAuto
        show={chroma}
      />
      <Setting
        label="Text tint"
        path={["tint", "foreground"]}
        range={[0, 0.08, 0.001]}
        standard={toLch(light.foreground).c}
        isAuto
        show={chroma}
      />
      {modes.value.map((mode) => (
        <SurfaceControl key={mode} mode={mode} />
      ))}
      <PinControl />
    </Section>
  );
}

const ownPresets = stable(() => [own(["presets"]) ?? []].flat());

export function PresetControls(): VNode {
  const list = ownPresets.value;
  const isNamed = (item: unknown, name: string): boolean =>
    typeof item === "string" && item.trim().toLowerCase() === name;
  const toggle = (name: string, isOn: boolean): void => {
    const next = isOn ? [...list, name] : list.filter((item) => !isNamed(item, name));
    commit(withSetting(["presets"], next.length ? next : undefined));
  };
  return (
    <Section title="Presets">
      <div class="chips">
        {Object.keys(presets).map((name) => (
          <Chip
            key={name}
            isOn={list.some((item) => isNamed(item, name))}
            onChange={(isOn) => toggle(name, isOn)}
          >
            {name}
          </Chip>
        ))}
      </div>
    </Section>
  );
}
