<script lang="ts">
  import { onMount } from "svelte";
  import Field from "./Field.svelte";
  import type { FieldProps } from "./field-props.ts";

  let { value = $bindable(""), ...field }: Omit<FieldProps, "action" | "type"> = $props();
  let shown = $state(false);
  // Without JavaScript the button could do nothing, so it is not drawn.
  let mounted = $state(false);
  onMount(() => (mounted = true));
</script>

<Field {...field} bind:value type={shown ? "text" : "password"} autocapitalize="none" spellcheck="false">
  {#snippet action()}
    {#if mounted}
      <button type="button" onclick={() => (shown = !shown)}>
        {shown ? "Hide" : "Show"} <span class="visually-hidden">{field.label.toLowerCase()}</span>
      </button>
    {/if}
  {/snippet}
</Field>

<style>
  button {
    position: absolute;
    inset: 0.3125rem 0.3125rem 0.3125rem auto;
    padding: 0 0.5rem;
    border: 0;
    border-radius: 5px;
    background: none;
    color: var(--muted);
    font: inherit;
    font-size: 0.8125rem;
    font-weight: 550;
    cursor: pointer;
  }
  button:hover {
    background: var(--sunken);
    color: var(--text);
  }
</style>
