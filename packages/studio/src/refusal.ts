import type { RefusalCode } from "./protocol";

/** A request that the server turns down, with nothing written. */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly status: number = code === "invalid" ? 422 : 409,
  ) {
    super(message);
  }
}
