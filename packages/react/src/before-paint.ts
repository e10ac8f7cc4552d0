import { useEffect, useLayoutEffect } from "react";

/** `useLayoutEffect`, less the warning that React 18 gives for it on a server. */
export const useBeforePaint: typeof useEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;
