export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;

/** The signed turn from one hue to another, in −180…180 degrees. */
export const hueGap = (from: number, to: number): number => to - from - 360 * Math.round((to - from) / 360);

/** A hue in 0…360 degrees. */
export const wrapHue = (degrees: number): number => degrees - 360 * Math.floor(degrees / 360);

/** `Number(value.toFixed(digits))`, by arithmetic unless the value lies too near a tie for that to be sure. */
export function toDigits(value: number, digits: number): number {
  let scale = 1;
  for (let i = 0; i < digits; i++) scale *= 10;
  const whole = Math.round(value * scale);
  const isSure = Math.abs(value * scale - whole) < 0.499 && Math.abs(whole) < 1e12;
  return isSure ? whole / scale : Number(value.toFixed(digits));
}
