import { bootstrap } from "./bootstrap";
import { daisyui } from "./daisyui";
import { heroui } from "./heroui";
import type { Kit } from "./kit";
import { mui } from "./mui";
import { nuxtUi } from "./nuxt-ui";
import { shadcn } from "./shadcn";

/** Of two that an app has, the earlier counts. */
export const KITS: Kit[] = [shadcn, daisyui, nuxtUi, heroui, mui, bootstrap];

/** Kits that have colors of their own, and no preset. */
export const OTHER_KITS =
  /^(@chakra-ui\/react|@mantine\/core|antd|ant-design-vue|vuetify|primevue|primereact|@angular\/material|element-plus|quasar|naive-ui|bulma|@radix-ui\/themes|@(heroui|nextui-org)\/(react|theme)|@nuxt\/ui|@mui\/material|bootstrap)$/;
