import ui from "@nuxt/ui/vue-plugin";
import { createApp } from "vue";
import Page from "./page.vue";

createApp(Page).use(ui).mount("#app");
