// The libraries of unstyled components, which name their parts alike.

import { identity } from "../evaluate/builtins";
import { text } from "../model/value";
import type { Plugin, Stubs } from "./plugin";
import { allOf } from "./shared/functions";
import { fragment, inPortal, nothing, portal, primitive, slot } from "./shared/stubs";

const PARTS: Stubs = [
  [/Portal$|^Modal(Overlay)?$/, portal],
  [/^Slot(Root)?$/, slot],
  [/VisuallyHidden(Root)?$/, nothing],
  [
    /(Provider|Slottable|Presence|Sub|Fragment)$|(Dialog|Drawer|Popover|Tooltip|[a-z]Menu|Select|Combobox|Card|Preview)Root$/,
    fragment,
  ],
  [/./, primitive],
];

export const headless: Plugin = {
  packages:
    /^(@base-ui[\w-]*|react-aria-components|bits-ui|@ark-ui|@ariakit|@kobalte|cmdk|vaul[\w-]*|(vue-)?input-otp|formsnap|paneforge|react-resizable-panels)(\/|$)/,
  components: PARTS,
};

/** Radix, and Reka, its port to Vue. */
export const radix: Plugin = {
  packages: /^(radix-(ui|vue)|@radix-ui|reka-ui)(\/|$)/,
  namedAfterPackage: /^@radix-ui\/react-([\w-]+)$/,
  components: PARTS,
  functions: allOf("useForwardProps useForwardPropsEmits", identity),
};

export const headlessUi: Plugin = {
  packages: /^@headlessui\//,
  // Its dialog is its own portal.
  components: [[/^Dialog$/, (node) => inPortal({ ...node, type: text("div") })], ...PARTS],
};
