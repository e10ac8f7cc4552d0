// The libraries of unstyled components, which name their parts alike.

import { identity } from "../evaluate/builtins";
import { mergeProps } from "../evaluate/props";
import { element, fields, is, literalOf, member, text } from "../model/value";
import type { Plugin, Stubs } from "./plugin";
import { allOf } from "./shared/functions";
import { fragment, inPortal, nothing, portal, primitive, primitiveAs, slot } from "./shared/stubs";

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
    /^(@base-ui[\w-]*|react-aria-components|bits-ui|@ark-ui|@ariakit|@kobalte|cmdk|vaul[\w-]*|(vue-)?input-otp|formsnap|paneforge|splitpanes|react-resizable-panels)(\/|$)/,
  components: PARTS,
  functions: {
    // Base UI's way for an app to make a part of its own.
    useRender([options]) {
      const [render, given] = [member(options, "render"), member(options, "props")];
      const props = mergeProps([
        ...(is(given, "list") ? given.items : [given]),
        fields([["render", render]]),
      ]);
      const tag = member(options, "defaultTagName");
      const site = is(tag, "text") && tag.site ? { ...tag.site, text: `<${tag.text}` } : undefined;
      return primitiveAs(() => literalOf(tag) ?? "div")(
        { ...element(undefined), props, site },
        { name: "", outlet: undefined },
      );
    },
  },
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
