export type { ToolkitConfig } from "./config";
