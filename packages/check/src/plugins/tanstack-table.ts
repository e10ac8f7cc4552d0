import { call } from "../evaluate/methods";
import { alternatives, each, is, member, unknown, unknownMarkup } from "../model/value";
import type { Plugin } from "./plugin";

export const tanStackTable: Plugin = {
  functions: {
    flexRender: ([renderer]) =>
      each(renderer, (one) => (is(one, "unknown") ? unknownMarkup() : call(one, [unknown()]))),
  },
  getters: {
    // A cell's or a header's column is one of those that the table was made with.
    columnDef(column) {
      const columns = is(column, "unknown") ? member(column.origin?.[0], "columns") : undefined;
      return is(column, "unknown") && is(columns, "list")
        ? alternatives(columns.items, column.id)
        : member(column, "columnDef");
    },
  },
};
