// Every bound on the check's work. They make it end on any input. Text that lies past one is reported as a skip.

/** In bytes. A file this large was written by a program. */
export const LARGEST_FILE = 2 * 1024 * 1024;

/** A value with more options than this is unknown. */
export const MOST_OPTIONS = 96;

/** A class that is put together from pieces is unknown if it can end in more ways than this. */
export const MOST_ENDINGS = 64;

/** Recursion and tangled helpers end in an unknown: at this depth, or after this many calls from one outermost. */
export const [DEEPEST_CALL, MOST_CALLS] = [32, 20_000];

/** A short list is read whole. Of a longer one, this many items that differ are read, and the rest is a skip. */
export const [FEW_ITEMS, MOST_ITEMS] = [12, 48];

/** Variables can refer to each other in a circle. */
export const DEEPEST_VARIABLE = 32;

/** `:has()` looks through this many boxes. Where there are more, what lies below this depth may or may not be there. */
export const [HAS_BOXES, HAS_DEPTH] = [500, 3];

/** How many wrappers deep a backdrop is looked for. */
export const BACKDROP_DEPTH = 3;

/** A component is inside itself this often at most, unless it is given other props; and then this often. */
export const [SAME_RECURSION, ANY_RECURSION] = [1, 12];

/** The situations of one box: in each mode of each theme, and for each one of its parent's. Those that assume the least are kept. */
export const [MOST_BRANCHES, MOST_FORKS] = [48, 48];

/** A project may render this many boxes for each tag in its source, and this many more. */
export const [BOXES_A_TAG, SPARE_BOXES] = [60, 50_000];

/** A change that more text than this depends on is tried on this much, and is not made unasked. */
export const MOST_TRIED = 300;

/** How many styles may be worked out to try advice. That is some seconds of CPU. */
export const ADVICE_BUDGET = 250_000;

/** One fix can make another safe, so the check runs again after each round of them, this often at most. */
export const MOST_ROUNDS = 20;

/** With `check: "auto"`, a build checks an app of at most this many source files. That takes a second or two of CPU. */
export const MOST_FILES_IN_A_BUILD = 50;
