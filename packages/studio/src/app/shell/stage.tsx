/** @jsxImportSource preact */
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { chosenName, hasTheme, severity, theme, themeName, themeNames, vision } from "../state/theme";
import { VISION_TITLES, type ViewName, view } from "../state/view";
import { Select } from "../ui/choices";
import { onArrows } from "../ui/gestures";
import { Icon } from "../ui/icon";
import { percent, Slider } from "../ui/slider";
import { ChartsView } from "../views/charts";
import { CompareView } from "../views/compare";
import { ComponentsView } from "../views/components";
import { ContrastView } from "../views/contrast";
import { CurvesView } from "../views/curves";
import { GradientsView } from "../views/gradients";
import { NotesView } from "../views/notes";
import { TokensView } from "../views/tokens";
import { Banners } from "./banners";

const VIEWS: Record<ViewName, [title: string, View: () => VNode]> = {
  components: ["Components", ComponentsView],
  tokens: ["Tokens", TokensView],
  contrast: ["Contrast", ContrastView],
  curves: ["Curves", CurvesView],
  charts: ["Charts", ChartsView],
  gradients: ["Gradients", GradientsView],
  compare: ["Compare", CompareView],
  notes: ["Notes", NotesView],
};

const NAMES = Object.keys(VIEWS) as ViewName[];

const noteCount = computed(() => (hasTheme.value ? theme.value.notes.length : 0));

function open(index: number): void {
  view.value = NAMES.at(index % NAMES.length) as ViewName;
  const tab = document.getElementById(`tab-${view.value}`);
  tab?.focus();
  tab?.scrollIntoView({ block: "nearest", inline: "center" });
}

function moveAmongTabs(event: KeyboardEvent): void {
  if (event.key === "Home" || event.key === "End") open(event.key === "Home" ? 0 : -1);
  onArrows((right) => open(NAMES.indexOf(view.value) + Math.sign(right)))(event);
}

const Tabs = (): VNode => (
  <div class="tabs" role="tablist" aria-label="Views" onKeyDown={moveAmongTabs}>
    {NAMES.map((name, index) => (
      <button
        key={name}
        type="button"
        role="tab"
        id={`tab-${name}`}
        aria-controls="view"
        aria-selected={view.value === name}
        tabIndex={view.value === name ? 0 : -1}
        onClick={() => open(index)}
      >
        {VIEWS[name][0]}
        {name === "notes" && noteCount.value > 0 && <span class="count">{noteCount.value}</span>}
      </button>
    ))}
  </div>
);

const Lenses = (): VNode => (
  <div class={vision.value || themeNames.value.length ? "lenses" : "lenses idle"}>
    {vision.value && (
      <Slider
        label="Severity"
        value={severity.value}
        range={[0, 1, 0.1]}
        text={percent(severity.value)}
        onInput={(next) => (severity.value = next)}
      />
    )}
    <Select
      label="Vision"
      caption={<Icon name="eye" />}
      value={vision.value}
      options={{ "": "Full color", ...VISION_TITLES }}
      onChange={(next) => (vision.value = next)}
    />
    {themeNames.value.length > 0 && (
      <Select
        label="Theme"
        caption=""
        value={themeName.value}
        options={Object.fromEntries([["", "Main theme"], ...themeNames.value.map((name) => [name, name])])}
        onChange={(name) => (chosenName.value = name)}
      />
    )}
  </div>
);

const NoTheme = (): VNode => (
  <div class="panel empty">
    <h2>There is no theme to show</h2>
    <p>The config has not solved since the studio was opened. Mend it, and its theme appears here.</p>
  </div>
);

export function Stage(): VNode {
  const View = hasTheme.value ? VIEWS[view.value][1] : NoTheme;
  return (
    <main class="stage">
      <div class="bar">
        <Tabs />
        <Lenses />
      </div>
      <div
        key={view.value}
        id="view"
        class="view"
        role="tabpanel"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a tab panel scrolls, so it must take focus
        tabIndex={0}
        aria-labelledby={`tab-${view.value}`}
      >
        <View />
      </div>
      <Banners />
    </main>
  );
}
