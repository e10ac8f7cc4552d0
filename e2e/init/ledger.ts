// Ledger, an app in the manner of shadcn/ui, with the contrast faults that such apps usually have.
const COLORS = {
  background: ["oklch(0.99 0.004 85)", "oklch(0.19 0.02 265)"],
  foreground: ["oklch(0.22 0.02 265)", "oklch(0.97 0.004 85)"],
  card: ["oklch(1 0 0)", "oklch(0.235 0.024 265)"],
  primary: ["#3b82f6", "#3b82f6"],
  "primary-foreground": ["#fff", "#fff"],
  secondary: ["oklch(0.955 0.008 85)", "oklch(0.29 0.026 265)"],
  "secondary-foreground": ["oklch(0.22 0.02 265)", "oklch(0.97 0.004 85)"],
  muted: ["oklch(0.955 0.008 85)", "oklch(0.29 0.026 265)"],
  "muted-foreground": ["oklch(0.72 0.02 265)", "oklch(0.52 0.025 265)"],
  destructive: ["#ef4444", "#ef4444"],
  border: ["oklch(0.92 0.008 85)", "oklch(1 0 0 / 10%)"],
  input: ["oklch(0.92 0.008 85)", "oklch(1 0 0 / 15%)"],
};

const declare = (line: (name: string, values: string[]) => string) =>
  Object.entries(COLORS)
    .map(([name, values]) => `  ${line(name, values)};`)
    .join("\n");

const STYLES = `@import "tailwindcss";

@custom-variant dark (&:is(.dark *));

:root {
  --radius: 0.75rem;
${declare((name, [light]) => `--${name}: ${light}`)}
}

.dark {
${declare((name, [, dark]) => `--${name}: ${dark}`)}
}

@theme inline {
  --font-sans: Inter, system-ui, sans-serif;
  --radius-md: calc(var(--radius) - 2px);
${declare((name) => `--color-${name}: var(--${name})`)}
}
`;

const BUTTON = "rounded-md px-3.5 py-2 text-sm font-medium";

const row = (name: string, note: string, amount: string, style = "") => `
      <li class="flex items-center justify-between border-t border-border py-2.5">
        <span>${name}<span class="block text-xs text-muted-foreground">${note}</span></span>
        <span class="font-medium ${style}">${amount}</span>
      </li>`;

const PAGE = `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Ledger</title><link rel="stylesheet" href="/src/index.css"></head>
<body class="bg-background p-5 text-sm text-foreground">
  <main class="grid gap-3.5">
    <header class="flex items-baseline justify-between">
      <h1 class="text-lg font-semibold">Invoices</h1>
      <a href="/" class="font-medium text-primary">See all 24</a>
    </header>
    <p class="flex gap-1 rounded-md bg-muted p-1 text-center font-medium">
      <span class="flex-1 rounded-md bg-card py-1">Open</span>
      <span class="flex-1 py-1 text-muted-foreground">Paid</span>
      <span class="flex-1 py-1 text-muted-foreground">Drafts</span>
    </p>
    <section id="card" class="rounded-xl border border-border bg-card px-4 pt-4 pb-1">
      <input aria-label="Search" placeholder="Search invoices" class="mb-3 w-full rounded-md border border-input px-3 py-1.5 placeholder:text-muted-foreground">
      <ul>${row("Hosting", "Due in 12 days", "$240.00")}${row("Design review", "6 days overdue", "$1,180.00", "text-destructive")}
      </ul>
    </section>
    <p class="flex gap-2">
      <button id="primary" class="${BUTTON} bg-primary text-primary-foreground hover:bg-primary/90">New invoice</button>
      <button id="secondary" class="${BUTTON} bg-secondary text-secondary-foreground">Export</button>
      <button id="destructive" class="${BUTTON} ml-auto bg-destructive text-white hover:bg-destructive/90 dark:bg-destructive/60">Delete</button>
    </p>
  </main>
</body>
</html>`;

export const VITE_CONFIG = `import tailwindcss from "@tailwindcss/vite";

export default { plugins: [tailwindcss()] };
`;

export const LEDGER = {
  "components.json": '{ "tailwind": { "css": "src/index.css", "cssVariables": true } }',
  "vite.config.ts": VITE_CONFIG,
  "src/index.css": STYLES,
  "index.html": PAGE,
};
