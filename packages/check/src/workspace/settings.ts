import { join } from "node:path";
import { HueproofError } from "@hueproof/core";
import { isFile, parseJson, readText } from "@hueproof/project";
import type { Problem } from "../model/finding";

/** Imports and frameworks are found through these. Their readers take what they can of a damaged one, and say nothing. */
const SETTINGS = ["package.json", "tsconfig.json", "jsconfig.json"];

/** Those of a project's own settings files that are not valid JSON. */
export const damagedSettings = (root: string): Problem[] =>
  SETTINGS.filter((file) => isFile(join(root, file))).flatMap((file) => {
    try {
      parseJson(readText(join(root, file)));
      return [];
    } catch (error) {
      if (!(error instanceof HueproofError)) throw error;
      const message = `${error.message.split("\n")[0]} Some imports or routes may not have been found.`;
      return { file, message, isPartial: true };
    }
  });
