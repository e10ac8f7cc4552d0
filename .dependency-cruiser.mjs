// Imports run one way, types included. In each list, a row may import only from the rows below it.
const PACKAGES = [
  ["cli"],
  ["unplugin", "postcss", "tailwind", "eslint"],
  ["studio"],
  ["check"],
  ["project", "react"],
  ["dom", "merge", "mui"],
  ["core"],
];

const CORE = [
  ["index.ts", "lite.ts", "entries/"],
  ["standalone.ts"],
  ["emit/", "stored/"],
  ["theme/"],
  ["recipes/", "presets/"],
  ["solver/", "toolkit/"],
  ["config/"],
  ["color/"],
  ["error.ts", "suggest.ts"],
];

const CHECK = [
  ["index.ts"],
  ["hosts/"],
  ["reporters/"],
  ["contrast/"],
  ["plugins/"],
  ["render/"],
  ["css/"],
  ["evaluate/"],
  ["languages/"],
  ["workspace/"],
  ["model/"],
];

const oneWay = (rows, pathOf) =>
  rows.flatMap((row, index) =>
    row.map((name) => ({
      name: "wrong-way",
      severity: "error",
      from: { path: pathOf(name) },
      to: {
        path: rows
          .slice(0, index + 1)
          .flat()
          .map(pathOf),
        pathNot: pathOf(name),
      },
    })),
  );

export default {
  forbidden: [
    ...oneWay(PACKAGES, (name) => `^packages/${name}/`),
    ...oneWay(CORE, (name) => `^packages/core/src/${name}`),
    ...oneWay(CHECK, (name) => `^packages/check/src/${name}`),
    {
      name: "circle",
      severity: "error",
      from: { path: "^packages/(core|unplugin|postcss|project)/" },
      to: { circular: true },
    },
    {
      name: "past-the-entries",
      severity: "error",
      from: { path: "^packages/([^/]+)/" },
      to: { path: "^packages/", pathNot: "^packages/$1/", dependencyTypesNot: ["aliased-tsconfig"] },
    },
    {
      name: "node-in-the-browser",
      severity: "error",
      from: { path: "^packages/(core|dom|react|merge|mui)/" },
      to: { dependencyTypes: ["core"] },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    doNotFollow: "node_modules",
    exclude: "node_modules|/test/|\\.test(-d)?\\.tsx?$",
  },
};
