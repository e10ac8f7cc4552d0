import { autotheme } from "./autotheme";
import { bootstrap } from "./bootstrap";
import { daisyui } from "./daisyui";
import { heroui } from "./heroui";
import { muted, tinted, vibrant } from "./moods";
import { mui } from "./mui";
import { nuxtUi } from "./nuxt-ui";
import { shadcn } from "./shadcn";
import { typography } from "./typography";

/** The built-in presets as plain config objects, which `hueproof/lite` takes in place of their names. */
export const presets = {
  shadcn,
  daisyui,
  bootstrap,
  mui,
  heroui,
  "nuxt-ui": nuxtUi,
  typography,
  autotheme,
  muted,
  vibrant,
  tinted,
};
