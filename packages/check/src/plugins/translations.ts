// The components that show translated text. A message's markup is in their children, or in a catalog.

import { member, unknown } from "../model/value";
import type { Stub } from "../render/stub";
import type { Plugin } from "./plugin";
import { fragment } from "./shared/stubs";

const message: Stub = (node, context) => {
  const { props, site } = node;
  const children = member(props, "children");
  if (children !== undefined) return fragment(node, context);
  return site && { kind: "words", owner: site, isSlot: false, value: unknown("message") };
};

export const translations: Plugin = {
  packages: /^(@lingui\/|react-intl|(react|next)-i18next|vue-i18n|next-translate|@tolgee\/)/,
  components: [[/^(Trans|T|Plural|Select(Ordinal)?|Translation|Formatted[A-Z]\w*)$/, message]],
};
