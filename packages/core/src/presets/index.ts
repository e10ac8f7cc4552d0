import { autotheme } from "./autotheme";
import { daisyui } from "./daisyui";
import { muted, tinted, vibrant } from "./moods";
import { shadcn } from "./shadcn";

/** The built-in presets as plain config objects, which `hueproof/lite` takes in place of their names. */
export const presets = { shadcn, daisyui, autotheme, muted, vibrant, tinted };
