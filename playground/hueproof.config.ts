import { defineConfig } from "hueproof";

// Edit this while `npm start` runs, and the page restyles without a reload.
export default defineConfig({
  color: "#4338ca",
  harmony: "accented",
  charts: 4,
});
