<script lang="ts">
  interface Props {
    name: string;
    logoUrl?: string | null;
  }
  const { name, logoUrl }: Props = $props();
</script>

<span class="brand">
  {#if logoUrl}
    <img src={logoUrl} alt="" height="28" />
  {:else}
    <svg viewBox="0 0 28 28" width="28" height="28" aria-hidden="true">
      <rect width="28" height="28" rx="8" />
      <circle cx="10.5" cy="17.5" r="3.5" />
      <path d="M13 15l8-8M18 10l2.5 2.5" />
    </svg>
  {/if}
  {name}
</span>

<style>
  .brand {
    display: inline-flex;
    align-items: center;
    gap: 0.625rem;
    color: var(--text);
    font-size: 1.0625rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  img {
    max-width: 10rem;
    object-fit: contain;
  }
  svg {
    flex: none;
  }
  rect {
    fill: var(--accent);
  }
  circle,
  path {
    fill: none;
    stroke: var(--on-accent);
    stroke-width: 2;
    stroke-linecap: round;
  }
</style>
