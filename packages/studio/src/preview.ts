import { type Theme, toSvg } from "@hueproof/core";
import { renderPage } from "./page";

/** The studio's views of a theme, read-only, as one self-contained HTML document. */
export const renderPreview = (theme: Theme): string => renderPage({ theme }, toSvg(theme));
