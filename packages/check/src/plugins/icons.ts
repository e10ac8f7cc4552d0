import type { Plugin } from "./plugin";
import { picture } from "./shared/stubs";

export const icons: Plugin = {
  packages: /icon|lucide|phosphor|fontawesome|\.svg\b/i,
  components: [[/./, picture]],
};
