/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { BrandControls } from "../controls/brand";
import { HarmonyControls } from "../controls/harmony";
import { RoleControls } from "../controls/roles";
import { ScaleControls } from "../controls/scales";
import { ContrastControls, PresetControls, ToneControls } from "../controls/tuning";
import { view } from "../state/view";
import { Icon } from "../ui/icon";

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
      <div class="sections">
        <BrandControls />
        <HarmonyControls />
        <ContrastControls />
        <ToneControls />
        <PresetControls />
        <RoleControls />
        <ScaleControls />
      </div>
    </aside>
  );
}
