<script lang="ts">
  import Search from "@lucide/svelte/icons/search";
  import type { HTMLInputAttributes } from "svelte/elements";
  import { takeFocus } from "../lib/keyboard.ts";

  interface Props extends HTMLInputAttributes {
    value: string;
    onsearch: () => void;
  }
  let { value = $bindable(), onsearch, ...input }: Props = $props();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsearch();
  }
</script>

<form role="search" onsubmit={submit}>
  <Search size={18} />
  <input
    class="input"
    data-search
    autocomplete="off"
    autocapitalize="none"
    spellcheck="false"
    bind:value
    {...input}
    {@attach takeFocus}
  />
  <kbd class="outside" aria-hidden="true">/</kbd>
  <kbd class="inside" aria-hidden="true">Enter</kbd>
</form>

<style>
  form {
    position: relative;
    display: flex;
    align-items: center;
    color: var(--muted);
  }
  form > :global(svg) {
    position: absolute;
    left: 1rem;
    pointer-events: none;
  }
  input {
    min-height: 3rem;
    padding: 0 4rem 0 2.75rem;
    border-radius: 12px;
    color: var(--text);
  }
  kbd {
    position: absolute;
    right: 1rem;
  }
  form:focus-within .outside,
  form:not(:focus-within) .inside {
    display: none;
  }
</style>
