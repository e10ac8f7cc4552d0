/** The part of tailwind-merge's config that hueproof adds to. */
interface MergeConfig {
  theme: object;
  classGroups: object;
}

type Groups = Record<string, readonly unknown[] | undefined>;

const isAny = (): boolean => true;
const SCALE = { scale: [(step: string): boolean => /^[1-9]$/.test(step)] };

const THEME: Groups = { text: [SCALE], spacing: [SCALE] };

const CLASS_GROUPS: Groups = {
  "hueproof.noise": ["noise", "bg-noise"],
  "hueproof.radial-position": [{ "radial-position": [isAny] }],
  "hueproof.radial-scale": [{ "radial-scale": [isAny] }],
  "hueproof.gradient": ["hp-linear", "hp-radial"],
  "hueproof.section": ["hp-inverse", "hp-reset", { "hp-on": [isAny] }],
  shadow: ["hp-shadow-raised", "hp-shadow-overlay"],
};

function extend(groups: object, more: Groups): Groups {
  const all: Groups = { ...groups };
  for (const [name, parts = []] of Object.entries(more)) all[name] = [...(all[name] ?? []), ...parts];
  return all;
}

/** Teaches tailwind-merge hueproof's classes: `extendTailwindMerge(withHueproof)`. */
export const withHueproof = <Config extends MergeConfig>(config: Config): Config => ({
  ...config,
  theme: extend(config.theme, THEME),
  classGroups: extend(config.classGroups, CLASS_GROUPS),
});
