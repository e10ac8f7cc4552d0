export { renderPreview } from "./preview";
export { createHandler } from "./server/handler";
export { serveStudio } from "./server/standalone";
