import type { Stack, Tool } from "./detect";

export interface Step {
  title: string;
  code: string;
}

function postcssStep({ toolConfig }: Stack, hasTailwind: boolean): Step {
  const plugins = `plugins: { "hueproof/postcss": {}${hasTailwind ? ', "@tailwindcss/postcss": {}' : ""} },`;
  return toolConfig
    ? { title: `In ${toolConfig}, list hueproof first among the plugins:`, code: plugins }
    : { title: "Create postcss.config.mjs:", code: `export default {\n  ${plugins}\n};` };
}

function bundlerStep(tool: Tool, { toolConfig }: Stack, hasTailwind: boolean): Step {
  const plugins = tool === "vite" && hasTailwind ? "hueproof(), tailwindcss()" : "hueproof()";
  const load = toolConfig?.endsWith(".cjs")
    ? `const hueproof = require("hueproof/${tool}");`
    : `import hueproof from "hueproof/${tool}";`;
  return {
    title: `In ${toolConfig ?? `your ${tool} config`}, load the plugin and list it:`,
    code: `${load}\n\nplugins: [${plugins}],`,
  };
}

/** What is left to do once the config file is written. */
export function stepsFor(stack: Stack): Step[] {
  const { tool, stylesheet = "your main stylesheet", install } = stack;
  // Tailwind 3 has no @theme, so such a project gets the plain variables.
  const hasTailwind = (stack.tailwind ?? 0) >= 4;
  const importSheet: Step = hasTailwind
    ? { title: `In ${stylesheet}, after @import "tailwindcss":`, code: '@import "hueproof/tailwind.css";' }
    : { title: `At the top of ${stylesheet}:`, code: '@import "hueproof/theme.css";' };
  const steps: Step[] = install ? [{ title: "Install hueproof:", code: install }] : [];

  if (tool === "next" || tool === "postcss") return [...steps, postcssStep(stack, hasTailwind), importSheet];
  if (tool === "vite") return [...steps, bundlerStep(tool, stack, hasTailwind), importSheet];
  // Here Tailwind runs by itself, and that import loads hueproof's plugin for it.
  if (hasTailwind) return [...steps, importSheet];
  if (tool) {
    const importModule = { title: "In your entry module:", code: 'import "virtual:hueproof.css";' };
    return [...steps, bundlerStep(tool, stack, false), importModule];
  }
  return [
    ...steps,
    { title: "Write the stylesheet, now and after each change to the config:", code: "npx hueproof" },
    { title: "In your page's <head>:", code: '<link rel="stylesheet" href="src/hueproof.css">' },
  ];
}
