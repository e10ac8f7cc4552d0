import { expect, test } from "vitest";
import { createTheme } from "..";
import * as lite from "../lite";

test.each([false, "error", { level: "warn", minCoverage: 80, modes: ["dark"], transparent: ["@acme/*"] }])(
  "check: %j leaves no trace in a theme, from either entry",
  (check) => {
    const config = { color: "#635bff", themes: { b: { color: "#008080" } } };
    for (const create of [createTheme, lite.createTheme])
      expect(JSON.stringify(create({ ...config, check }))).toBe(JSON.stringify(create(config)));
  },
);

test.each([
  [{ check: "eror" }, /^check: .*"error"/],
  [{ check: { minCoverage: 101 } }, /^check\.minCoverage: /],
  [{ check: { mode: ["dark"] } }, /^check\.mode: .*"modes"/],
  [{ check: { modes: [] } }, /^check\.modes: /],
  [{ check: { transparent: ["./ui"] } }, /^check\.transparent\.0: /],
  [{ themes: { b: { check: false } } }, /^themes\.b\.check: a named theme cannot/],
])("%j is refused", (config, message) => {
  expect(() => createTheme({ color: "#635bff", ...config })).toThrow(message);
});
