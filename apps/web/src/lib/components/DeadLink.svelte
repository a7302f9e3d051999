<script lang="ts">
  import type { User } from "@rekey/contracts";
  import EmailField from "./EmailField.svelte";
  import Solo from "./Solo.svelte";

  interface Props {
    email: string;
    user?: User;
    error: string;
    /** Where to ask for a new link. There is none for someone who is signed in to another account. */
    action?: string;
  }
  const { email, user, error, action }: Props = $props();
</script>

<Solo title="This link no longer works">
  {#snippet intro()}
    It has expired, has been used, or was replaced. If you asked more than once, only the newest mail works.
  {/snippet}
  <form class="stack" method="post" action={action ?? "/logout"}>
    <EmailField value={email} errors={[error]} readonly={Boolean(user)} />
    {#if !action}<p class="muted">You are signed in as {user?.email}.</p>{/if}
    <button class="button" type="submit">
      {action ? "Send a new link" : "Sign out to ask for a new link"}
    </button>
  </form>
  {#snippet footer()}
    {#if user}<a href="/app">Back to your account</a>{:else}Already chose a password? <a href="/login">
        Sign in
      </a>{/if}
  {/snippet}
</Solo>
