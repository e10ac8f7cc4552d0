import type { Theme } from "@hueproof/core";

/** The studio's views of a theme, read-only, as one self-contained HTML document. */
export const renderPreview = (_theme: Theme): string => "<!doctype html>";
