export const isStylesheet = (name: string): boolean => /\.p?css$/i.test(name);

/** Whether a file's markup is sent as it stands, so that its state is a script's to set. */
export const isStaticMarkup = (name: string): boolean => /\.(html?|astro)$/.test(name);

export const isMarkdown = (name: string): boolean => /\.md$/i.test(name);
