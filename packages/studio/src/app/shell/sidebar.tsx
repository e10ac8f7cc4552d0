/** @jsxImportSource preact */
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { BrandControls } from "../controls/brand";
import { HarmonyControls } from "../controls/harmony";
import { RoleControls } from "../controls/roles";
import { ScaleControls } from "../controls/scales";
import { ThemeControls } from "../controls/themes";
import { ContrastControls, PresetControls, ToneControls } from "../controls/tuning";
import { saved } from "../state/draft";
import { hasTheme, validSettings } from "../state/theme";
import { view } from "../state/view";
import { Icon } from "../ui/icon";

const isTunable = computed(
  () => !saved.value?.error && (hasTheme.value || validSettings.value !== undefined),
);

/** With no theme, there are only the controls that have something true to show. */
const Sections = (): VNode => (
  <div class="sections">
    {!saved.value?.error && <BrandControls />}
    {hasTheme.value && <HarmonyControls />}
    {isTunable.value && (
      <>
        <ContrastControls />
        <ToneControls />
        <PresetControls />
      </>
    )}
    {hasTheme.value && (
      <>
        <RoleControls />
        <ScaleControls />
        <ThemeControls />
      </>
    )}
  </div>
);

/** On a narrow screen it is a drawer under the views, so that a control and its effect show together. */
export function Sidebar(): VNode {
  const [isOpen, setOpen] = useState(true);
  return (
    <aside class="sidebar" aria-label="Controls">
      <button
        type="button"
        class="button skip"
        onClick={() => document.getElementById(`tab-${view.value}`)?.focus()}
      >
        Skip to the views
      </button>
      <button type="button" class="drawer" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Controls
        <Icon name="chevron" />
      </button>
      <Sections />
    </aside>
  );
}
