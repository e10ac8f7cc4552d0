export { type DeserializeOptions, deserializeTheme } from "./deserialize";
export { serializeTheme } from "./format";
