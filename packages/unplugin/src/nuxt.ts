import { fail } from "@hueproof/core/error";
import { modeScript } from "@hueproof/dom";
import { type Options, resolveOptions } from "./options";
import { THEME_ID, themeModule } from "./theme-module";
import { openProject, type ViteContext } from "./vite/context";
import { vitePlugins } from "./vite/plugins";

interface Nitro {
  hooks: { callHook(name: "rollup:reload"): unknown };
}

interface TypeReferences {
  references: ({ types: string } | { path: string })[];
}

/** The part of Nuxt that hueproof uses. `@nuxt/kit` would be a dependency for every user. */
interface Nuxt {
  options: {
    hueproof?: Options;
    srcDir: string;
    builder?: unknown;
    app: { head: { script?: object[] } };
    vite: { plugins?: unknown[] };
    nitro: { virtual?: Record<string, unknown> };
  };
  hook(name: "nitro:init", listener: (nitro: Nitro) => void): void;
  hook(name: "prepare:types" | "nitro:prepare:types", listener: (types: TypeReferences) => void): void;
}

function setUp(inline: Options | undefined, instance: object): void {
  const nuxt = instance as Nuxt;
  const { hueproof: keyed, srcDir, builder, app, vite, nitro } = nuxt.options;
  if (typeof builder === "string" && /webpack|rspack/.test(builder)) {
    fail(
      "unsupported",
      "",
      'hueproof/nuxt needs Nuxt\'s Vite builder. With another, list "hueproof/postcss" under postcss.plugins.',
    );
  }
  const options = resolveOptions({ ...keyed, ...inline }, true);
  const context = { options } as ViteContext;
  const delivery = openProject(context, srcDir);
  vite.plugins = [...(vite.plugins ?? []), ...vitePlugins({ ...options, modeScript: false }, context)];

  if (options.modeScript) {
    const script = { key: "hueproof", innerHTML: modeScript(options.modeScript), tagPriority: "critical" };
    app.head.script = [script, ...(app.head.script ?? [])];
  }

  // Server routes are bundled by Nitro, without Vite.
  const { project } = context;
  nitro.virtual = {
    ...nitro.virtual,
    [THEME_ID]: () => themeModule(project.theme ?? project.current(), false),
  };
  nuxt.hook("nitro:init", ({ hooks }) => {
    delivery.listeners.add(({ theme }) => theme !== delivery.theme && hooks.callHook("rollup:reload"));
  });

  for (const name of ["prepare:types", "nitro:prepare:types"] as const) {
    nuxt.hook(name, ({ references }) => {
      references.push(delivery.types ? { path: delivery.types } : { types: "hueproof/client" });
    });
  }
}

/** The Nuxt module. Its options go under `hueproof` in `nuxt.config`. */
const hueproof: {
  (options: Options, nuxt: object): void;
  getMeta(): Promise<{ name: string; configKey: string }>;
} = Object.assign(setUp, { getMeta: async () => ({ name: "hueproof", configKey: "hueproof" }) });

export type { Options };
export default hueproof;
