import type { HueproofError } from "@hueproof/core";
import type { HotPayload } from "vite";

export type Fault = Pick<HueproofError, "message" | "file">;

/**
 * The messages that make Vite's overlay show an error, or close. An update closes the overlay, but the first
 * one that a page gets reloads it if the overlay is open. So an empty update always goes first.
 */
export function overlayMessages(error: Fault | undefined): HotPayload[] {
  const close: HotPayload = { type: "update", updates: [] };
  if (!error) return [close];
  return [
    close,
    { type: "error", err: { message: error.message, stack: "", id: error.file, plugin: "hueproof" } },
  ];
}
