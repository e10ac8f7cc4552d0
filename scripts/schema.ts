// Writes dist/schema.json. Its rules come from the validator, and its descriptions from the config's doc comments.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { type Descriptions, toSchema } from "../packages/core/src/config/schema";
import { fullEngine } from "../packages/core/src/theme/full";

const pathOf = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url));

function readDescriptions(files: string[]): Descriptions {
  const program = ts.createProgram(files, {
    lib: ["lib.es5.d.ts"],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();
  const commentOn = (key: ts.Symbol): string => ts.displayPartsToString(key.getDocumentationComment(checker));
  return files
    .flatMap((file) => program.getSourceFile(file)?.statements.filter(ts.isInterfaceDeclaration) ?? [])
    .map((node) => checker.getTypeAtLocation(node).getProperties())
    .map((keys) => Object.fromEntries(keys.map((key) => [key.name, commentOn(key)])));
}

const sources = ["config/types.ts", "config/toolkit-types.ts", "config/palette-types.ts"].map((file) =>
  pathOf(`packages/core/src/${file}`),
);
mkdirSync(pathOf("dist"), { recursive: true });
writeFileSync(
  pathOf("dist/schema.json"),
  `${JSON.stringify(toSchema(fullEngine().spec, readDescriptions(sources)))}\n`,
);
