export { type DtcgOptions, toDtcg } from "./dtcg";
export { type JsonOptions, toJson } from "./json";
export { toScss } from "./scss";
export { toSvg } from "./svg";
export { toTs } from "./ts";
