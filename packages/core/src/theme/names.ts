// The names of a theme's tokens, as types.
import type { PAGE_TOKENS, ROLE_TOKENS, ROLES } from "./contract";

type Step = 50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 | 950;
type StandardVariant = Exclude<keyof typeof ROLE_TOKENS, "DEFAULT"> | Step;
type Role = (typeof ROLES)[number];

export type TokenName<_C = unknown> =
  | keyof typeof PAGE_TOKENS
  | "brand"
  | `harmony-${"a" | "b" | "c" | "d"}`
  | Role
  | `${Role}-${StandardVariant}`;
