import { check, verdict } from "./project";

export const CSS = '@import "tailwindcss"; body { @apply bg-black text-white }';
export const DIM = "text-gray-800";
export const found = async (files, css = CSS) =>
  verdict(await check({ "src/app.css": css, ...files }, { config: null }));
export const jsx = (markup, head = "") =>
  `${head}\nexport default function Part({ children }) { return ${markup}; }`;
