<script lang="ts">
  const { email }: { email: string | null } = $props();
</script>

{#if email}
  <p class="muted">Need help? Write to <a href="mailto:{email}">{email}</a>.</p>
{/if}

<style>
  p {
    font-size: 0.875rem;
    text-align: center;
  }
</style>
