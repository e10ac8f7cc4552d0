// A link carries the whole config in its fragment, which a browser sends to no server.
import { type Config, createTheme } from "@hueproof/core";
import { isSettings } from "@hueproof/core/config";
import { fail } from "@hueproof/core/error";
import type { Data } from "../../protocol";

const LONGEST = 1_400_000;

export function encodeConfig(config: Data): string {
  const bytes = new TextEncoder().encode(JSON.stringify(config));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @throws {HueproofError} unless the text holds a config that solves. */
export function decodeConfig(text: string): Data {
  if (text.length > LONGEST) fail("limit", "", "a config has at most 1 MB.");
  let config: unknown;
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) =>
      char.charCodeAt(0),
    );
    config = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    fail("invalid-value", "", "it is cut short or garbled.");
  }
  if (!isSettings(config)) return fail("invalid-value", "", "it does not hold a config.");
  createTheme(config as unknown as Config);
  return config;
}
