import { choice, either, NAME, number, object, record, type Spec } from "../config/spec";
import type { Engine } from "../theme/engine";
import { addCharts, chartsSpec } from "./charts";
import { VISIONS } from "./deficiency";
import { scaleSpecs, visionSpec } from "./options";
import { addScales } from "./scales";
import { adapt } from "./vision-fit";

/** The config keys that the toolkit serves. */
export const toolkitKeys = (): Record<string, Spec> => ({
  scales: record(NAME, either(object(scaleSpecs()), choice(false))),
  charts: chartsSpec(),
  adaptFor: either(choice(...VISIONS, false), object({ type: visionSpec(), severity: number(0, 1) }, "type")),
});

export const toolkitHooks = (): Pick<Engine, "addScales" | "adapt"> => ({
  addScales(blueprint, settings) {
    addScales(blueprint, settings);
    addCharts(blueprint, settings);
  },
  adapt,
});
