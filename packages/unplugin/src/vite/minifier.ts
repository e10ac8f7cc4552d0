import type { Plugin } from "vite";

/** Lightning CSS keeps the theme's rules for shadow hosts, but does not know their selector and says so at every build. */
const FALSE_ALARM = /'host-context' is not recognized[\s\S]*(--hp-|data-theme=)/;

export const minifierPlugin = (): Plugin => ({
  name: "hueproof:minifier",
  apply: "build",
  configResolved({ logger }) {
    const { warn } = logger;
    logger.warn = (message, options) => {
      if (!FALSE_ALARM.test(message)) warn.call(logger, message, options);
    };
  },
});
