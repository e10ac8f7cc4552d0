import { argbFromHex, Hct, hexFromArgb, SchemeTonalSpot } from "@material/material-color-utilities";
import type { Peer, Tokens } from "./peer";

/** TonalSpot at the standard contrast level, with every role read. */
export const generate: Peer["generate"] = (color) => {
  const source = Hct.fromInt(argbFromHex(color));
  return [false, true].map((isDark) => {
    const scheme = new SchemeTonalSpot(source, isDark, 0);
    const tokens: Tokens = {};
    for (const role of scheme.colors.allColors) tokens[role.name] = hexFromArgb(role.getArgb(scheme));
    return tokens;
  });
};

export const pages: Peer["pages"] = (modes) =>
  modes.map((t) => ({
    surface: t.surface,
    text: t.on_surface,
    link: t.primary,
    fill: t.primary,
    label: t.on_primary,
  }));
