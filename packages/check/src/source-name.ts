/** Whether a file is of a kind that the check reads. */
export const isSourceName = (name: string): boolean =>
  /\.(html?|[cm]?[jt]sx?|vue|svelte|astro|p?css)$|(^|[\\/])app\.blade\.php$/i.test(name) &&
  !/\.d\.[cm]?ts$/.test(name);

export const isStylesheet = (name: string): boolean => /\.p?css$/i.test(name);
