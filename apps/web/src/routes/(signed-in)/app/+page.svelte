<script lang="ts">
  import { PROFILE } from "#lib/paths.ts";
  import type { PageProps } from "./$types";

  const { data }: PageProps = $props();
</script>

<svelte:head><title>Home · {data.config.productName}</title></svelte:head>

<div class="stack tight">
  <h1>Welcome, <bdi>{data.user.name}</bdi></h1>
  <p class="muted">You are signed in as {data.user.email}.</p>
</div>
<section class="card stack">
  <div class="stack tight">
    <h2>Your account</h2>
    <p class="muted">Change your name or your password, and see where you are signed in.</p>
  </div>
  <div><a class="button" href={PROFILE}>Open your profile</a></div>
</section>
