// The contract, and the engine behind `createTheme`, for the other packages.
export { PAGE_TOKENS, PRODUCT_TOKENS, ROLE_TOKENS, ROLES, STATUS_GAP } from "../theme/contract";
export { buildTheme } from "../theme/create";
export { fullEngine } from "../theme/full";
export type { Output } from "../theme/types";
