/// <reference types="hueproof/client" />
import buildTheme, { onUpdate } from "virtual:hueproof";
import { createTheme, withColor } from "hueproof";
import { applyTheme } from "hueproof/dom";

/** A yellow, a deep teal and a red: each is hard for a theme in its own way. */
const TENANTS = [
  { name: "Lemon Post", color: "#ffe629", plan: "Starter", used: "w-1/3", minutes: "1,020" },
  { name: "Harbor Bank", color: "#03525e", plan: "Business", used: "w-3/5", minutes: "1,810" },
  { name: "Ember Films", color: "#e50914", plan: "Team", used: "w-5/6", minutes: "2,490" },
];

const card = ({ name, color, plan, used, minutes }: (typeof TENANTS)[number]): string => `
  <article class="card text-foreground">
    <div class="flex items-center gap-3">
      <span class="grid size-10 place-items-center rounded-xl bg-primary font-semibold text-primary-foreground" aria-hidden="true">${name[0]}</span>
      <div>
        <h3 class="font-semibold">${name}</h3>
        <code class="block text-xs text-foreground-muted">${color}</code>
      </div>
      <span class="badge ml-auto bg-primary-soft text-primary">${plan}</span>
    </div>
    <p class="mt-5 text-sm text-foreground-muted">${minutes} of 3,000 build minutes</p>
    <div class="mt-2 h-2 rounded-full bg-foreground/10"><div class="h-full rounded-full border border-primary/40 bg-primary ${used}"></div></div>
    <div class="mt-5 flex flex-wrap items-center gap-x-4 gap-y-2">
      <button type="button" class="button button-primary">Upgrade</button>
      <a href="#tenants" class="text-sm font-medium text-primary underline underline-offset-2">See invoices</a>
    </div>
    <div class="dark mt-5 flex items-center justify-between rounded-lg bg-surface px-4 py-3 text-sm text-foreground">
      Always dark <span class="badge bg-primary text-primary-foreground">Nested mode</span>
    </div>
  </article>`;

const list = document.querySelector("#tenants > div") as HTMLElement;
list.innerHTML = TENANTS.map(card).join("");

function paint(): void {
  for (const [index, { color }] of TENANTS.entries())
    applyTheme(createTheme(withColor(buildTheme.config, color)), list.children[index] as HTMLElement);
}

paint();
onUpdate(paint);
