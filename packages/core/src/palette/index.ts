export type { InterpolationSpace, ScaleConfig } from "./config";
export { type Harmony, harmony } from "./harmony";
export * from "./standalone";
