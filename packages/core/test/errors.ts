import { expect } from "vitest";
import { createTheme, HueproofError } from "../src";

/** The error that a config throws. It has a brand color unless it sets its own. */
export function refusal(config): HueproofError {
  try {
    createTheme({ color: "#4338ca", ...config });
  } catch (error) {
    expect(error).toBeInstanceOf(HueproofError);
    return error;
  }
  throw new Error(`${JSON.stringify(config)} was accepted`);
}
