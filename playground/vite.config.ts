import tailwindcss from "@tailwindcss/vite";
import hueproof from "hueproof/vite";

export default {
  plugins: [hueproof({ modeScript: true }), tailwindcss()],
  build: { rollupOptions: { input: ["index.html", "landing.html"] } },
};
