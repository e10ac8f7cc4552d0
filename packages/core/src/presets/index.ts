import { autotheme } from "./autotheme";
import { bootstrap } from "./bootstrap";
import { daisyui } from "./daisyui";
import { muted, tinted, vibrant } from "./moods";
import { mui } from "./mui";
import { shadcn } from "./shadcn";
import { typography } from "./typography";

/** The built-in presets as plain config objects, which `hueproof/lite` takes in place of their names. */
export const presets = { shadcn, daisyui, bootstrap, mui, typography, autotheme, muted, vibrant, tinted };
