// The contract, and the engine behind `createTheme`, for the other packages.
// It needs the engine, which the run time must not get through the entry `emit`.
export { productUtilities } from "../emit/tailwind-sections";
export { PAGE_TOKENS, PRODUCT_TOKENS, ROLE_TOKENS, ROLES, STATUS_GAP } from "../theme/contract";
export { buildTheme } from "../theme/create";
export { fullEngine } from "../theme/full";
export type { Output } from "../theme/types";
