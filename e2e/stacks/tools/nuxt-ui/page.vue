<script>
import { useColorMode } from "#imports";

export default {
  setup() {
    const mode = useColorMode();
    window.switchKit = (name) => {
      mode.preference = name;
    };
    return {
      colors: ["primary", "secondary", "success", "info", "warning", "error", "neutral"],
      variants: ["solid", "outline", "soft", "subtle"],
      tabs: [{ label: "Overview" }, { label: "Billing" }],
      rows: ["March", "April"].map((month) => ({ item: "Invoice", month })),
      menu: [{ label: "Profile" }, { label: "Leave", color: "error" }],
    };
  },
};
</script>

<template>
  <UApp>
    <main class="grid grid-cols-2 gap-6 bg-default p-6">
      <div class="flex flex-col gap-4">
        <div v-for="variant in [...variants, 'ghost', 'link']" :key="variant" class="flex gap-3">
          <UButton v-for="color in colors" :key="color" :color :variant :label="color" size="sm" />
        </div>
        <div v-for="variant in variants" :key="variant" class="flex gap-3">
          <UBadge v-for="color in colors" :key="color" :color :variant :label="color" />
        </div>
        <div v-for="variant in variants" :key="variant" class="flex gap-3">
          <UAlert v-for="color in ['primary', 'success', 'warning', 'error']" :key="color" :color :variant :title="color" description="A note" class="py-2" />
        </div>
      </div>
      <div class="flex flex-col gap-4">
        <UCard :ui="{ body: 'flex flex-col gap-5' }">
          <div class="grid grid-cols-3 gap-4">
            <UFormField label="Name" help="As on your card"><UInput placeholder="Ada" /></UFormField>
            <UFormField label="Mail" error="Not an address"><UInput model-value="ada@" /></UFormField>
            <UFormField label="Plan"><USelect :items="['Team']" placeholder="Choose a plan" /></UFormField>
          </div>
          <div class="flex gap-4">
            <UCheckbox label="On" :default-value="true" />
            <UCheckbox label="Off" />
            <URadioGroup :items="['On', 'Off']" default-value="On" orientation="horizontal" />
            <USwitch label="On" :default-value="true" />
            <USwitch label="Off" />
          </div>
          <USlider :default-value="40" />
          <UProgress :model-value="60" />
        </UCard>
        <UTabs v-for="variant in ['pill', 'link']" :key="variant" :variant :items="tabs" :content="false" />
        <UNavigationMenu :items="[{ label: 'Home', active: true }, { label: 'Pricing' }]" />
        <UTable :data="rows" />
        <UPagination :total="30" :show-controls="false" :ui="{ list: 'gap-3' }" />
        <div class="flex items-center gap-4">
          <UModal title="Delete the project?" description="This cannot be undone." :transition="false">
            <UButton id="brand" label="Dialog" />
            <template #footer>
              <UButton label="Cancel" color="neutral" variant="outline" class="me-2" />
              <UButton label="Delete" color="error" />
            </template>
          </UModal>
          <UDropdownMenu :items="menu"><UButton label="Menu" variant="outline" /></UDropdownMenu>
          <ULink href="#top" active>A link</ULink>
          <span class="text-toned">Toned</span><span class="text-muted">Muted</span><span class="text-dimmed">Dimmed</span>
        </div>
      </div>
    </main>
  </UApp>
</template>
