// What is being dragged leaves a ghost, which is no more for reading than a disabled control.
import type { Native } from "../evaluate/builtins";
import { fields, list, unknown } from "../model/value";
import type { Plugin } from "./plugin";
import { allOf } from "./shared/functions";

const atRest: Native = () => fields([["isDragging", false]], unknown());

export const dragAndDrop: Plugin = {
  functions: {
    ...allOf("useSortable useDraggable", atRest),
    useDrag: (...given) => list([atRest(...given), unknown(), unknown()]),
  },
};
