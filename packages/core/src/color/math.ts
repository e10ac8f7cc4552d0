export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;

/** The signed turn from one hue to another, in −180…180 degrees. */
export const hueGap = (from: number, to: number): number => to - from - 360 * Math.round((to - from) / 360);

/** A hue in 0…360 degrees. */
export const wrapHue = (degrees: number): number => degrees - 360 * Math.floor(degrees / 360);
