import { createRequire } from "node:module";

/** Each parser takes 25 to 60 ms to load, so it is loaded when a file needs it. */
export const requireLazily: NodeJS.Require = createRequire(import.meta.url);
