import { identity } from "../evaluate/builtins";
import type { Plugin } from "./plugin";

export const qwik: Plugin = { functions: { component$: identity } };
