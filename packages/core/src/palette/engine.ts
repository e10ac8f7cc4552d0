import type { Spec } from "../config/spec";
import type { Engine } from "../theme/engine";

/** The config keys that the toolkit serves. */
export const toolkitKeys = (): Record<string, Spec> => ({});

export const toolkitHooks = (): Pick<Engine, "addScales" | "adapt"> => ({});
