// The libraries whose components paint nothing of their own. Any other library's component is unknown.
import type { Unknown } from "../run/value";

/**
 * What a component renders. An `element` has the classes that it is given, `through` is only its children, a `slot`
 * gives its props to its child, and a `picture` holds no text.
 */
export type Part =
  | "element"
  | "through"
  | "slot"
  | "portal"
  | "picture"
  | "nothing"
  | "outlet"
  | "route"
  | "routes"
  | "router"
  | "layout";

/** The first pattern that a component's name matches decides. */
type Parts = [RegExp, Part][];

const HEADLESS: Parts = [
  [/Portal$|^Modal(Overlay)?$/, "portal"],
  [/^Slot(Root)?$/, "slot"],
  [/VisuallyHidden(Root)?$/, "nothing"],
  [
    /(Provider|Slottable|Presence|Sub|Fragment)$|(Dialog|Drawer|Popover|Tooltip|[a-z]Menu|Select|Combobox|Card|Preview)Root$/,
    "through",
  ],
  [/./, "element"],
];

const ROUTER: Parts = [
  [/^(Outlet|RouterView|NuxtPage)$/, "outlet"],
  [/^Route$/, "route"],
  [/^(Routes|Switch)$/, "routes"],
  [/^RouterProvider$/, "router"],
  [/^(A|Form|\w*Link)$/, "element"],
  [/^(Head\w*|Meta|Links|Scripts?|ScrollRestoration|Navigate|Title)$/, "nothing"],
  [/Router$|^(Await|Deferred|WhenVisible|ClientOnly)$/, "through"],
];

const FRAMEWORK: Parts = [
  [
    /^(Fragment|Suspense|StrictMode|Profiler|Activity|(View)?Transition(Group)?|KeepAlive|ClientOnly|Show|For|Index|Match|ErrorBoundary|NuxtErrorBoundary)$/,
    "through",
  ],
  [/^(Teleport|Portal)$/, "portal"],
  [/^Slot$/, "slot"],
  [/^NuxtLayout$/, "layout"],
  [/^Nuxt(RouteAnnouncer|LoadingIndicator)$/, "nothing"],
  [/^Nuxt(Img|Picture)$/, "element"],
  ...ROUTER,
];

const LIBRARIES: [packages: RegExp, Parts][] = [
  [/icon|lucide|phosphor|fontawesome|\.svg\b/i, [[/./, "picture"]]],
  [
    /^(radix-(ui|vue)|@radix-ui|@base-ui[\w-]*|@headlessui|react-aria-components|reka-ui|bits-ui|@ark-ui|@ariakit|@kobalte|cmdk|vaul[\w-]*|(vue-)?input-otp|formsnap|paneforge|react-resizable-panels)(\/|$)/,
    HEADLESS,
  ],
  [
    /^(react-router[\w-]*|@remix-run|@tanstack\/\w+-(router|start)|vue-router|wouter|@inertiajs|@solidjs\/router)(\/|$)/,
    ROUTER,
  ],
  [
    /^(framer-motion|motion[\w-]*|@react-spring)(\/|$)/,
    [
      [/^(motion|m|animated)[A-Z]/, "element"],
      [/./, "through"],
    ],
  ],
  [
    /^(react-hook-form|formik|@tanstack\/\w+-form|vee-validate|swr|react-error-boundary|react-redux|@dnd-kit|react-dnd)(\/|$)/,
    [
      [/^Form$/, "element"],
      [/./, "through"],
    ],
  ],
  [/^(nuqs|@tanstack\/\w+-query)(\/|$)/, [[/./, "through"]]],
  [/^@clerk\//, [[/^(Show|Signed(In|Out)|Protect|ClerkLoad(ed|ing))$/, "through"]]],
  [/^(next\/(link|image|form)|next-view-transitions|astro:assets)$/, [[/./, "element"]]],
  [
    /^next\/document$/,
    [
      [/^Html$/, "element"],
      [/^Main$/, "outlet"],
      [/./, "nothing"],
    ],
  ],
  [
    /^(next\/(head|script)|react-helmet[\w-]*|astro:transitions)$/,
    [
      [/Provider$/, "through"],
      [/./, "nothing"],
    ],
  ],
  [/^(|react|preact|vue|solid-js|#\w+)(\/|$)/, FRAMEWORK],
];

const TAGS: [RegExp, string][] = [
  [/^(motion|m|animated)(?=[A-Z])/, ""],
  [/Link$|^A$/, "a"],
  [/(Trigger|Close|Button|Action|Cancel|Toggle(Root)?|(Switch|Checkbox)Root)$/, "button"],
  [/^Label(Root)?$/, "label"],
  [/(Command|Combobox|^)Input$/, "input"],
  [/(Image|Img|Picture)$/, "img"],
  [/Title$/, "h2"],
  [/^Form$/, "form"],
  [/^Html$/, "html"],
];

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** One spelling for `Dialog.Title`, `DialogTitle`, and `Title` from `@radix-ui/react-dialog`. */
export function libraryName({ from = "", path = "", id }: Unknown): string {
  const own =
    /^(?:@radix-ui\/react-|next\/(?!document))([\w-]+)$/.exec(from)?.[1].split("-").map(capital).join("") ??
    "";
  const [head = "", ...rest] = (path || id.replace(/.*\./, ""))
    .split(".")
    .filter((part) => part !== "default" && part !== "React");
  return (head.startsWith(own) ? head : own + head) + rest.map(capital).join("");
}

export function partOf(type: Unknown): Part | undefined {
  const name = libraryName(type);
  const { from } = type;
  const parts = from === undefined ? undefined : LIBRARIES.find(([packages]) => packages.test(from))?.[1];
  const part = parts?.find(([pattern]) => pattern.test(name || "Default"))?.[1];
  // React's contexts, and the fields of a form that a hook made.
  const isContext =
    /(Provider|Context|Consumer)$/.test(name) ||
    (from === undefined && /form\.(App)?(Field|Subscribe)$/i.test(type.id));
  // The form of one of React Router's fetchers.
  if (/\.useFetcher(\.\w+)*\.Form$/.test(type.id)) return "element";
  return part ?? (isContext ? "through" : /icon$/i.test(name) ? "picture" : undefined);
}

export function tagOf(name: string): string {
  const [pattern, tag] = TAGS.find(([one]) => one.test(name)) ?? [];
  return pattern ? tag || name.replace(pattern, "").toLowerCase() : "div";
}

/** The parts that a library lays over the page. */
export const isFloating = (name: string): boolean =>
  /(Popover|Tooltip|[a-z]Menu|Select|Combobox|Card)(Sub)?Content$|Positioner$/.test(name);

/** The parts that show the value of a control. */
export const showsValue = (name: string): boolean => /(Select|Combobox)Value$/.test(name);
