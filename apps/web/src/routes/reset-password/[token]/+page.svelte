<script lang="ts">
  import { messages } from "@rekey/contracts/messages";
  import { Notice } from "@rekey/ui";
  import DeadLink from "#lib/components/DeadLink.svelte";
  import EmailField from "#lib/components/EmailField.svelte";
  import NewPassword from "#lib/components/NewPassword.svelte";
  import Solo from "#lib/components/Solo.svelte";
  import type { PageProps } from "./$types";

  const { data }: PageProps = $props();
  const { link, config, user, ownLink, flash } = $derived(data);
  const askAgain = $derived(ownLink ? "/app/send-password-reset" : user ? undefined : "/forgot-password");
  let email = $derived(link.email);
</script>

{#if data.dead}
  <DeadLink {email} {user} error={messages.tokenInvalid} action={askAgain} />
{:else}
  <Solo title="Choose a new password">
    {#snippet intro()}
      {#if link.email}For {link.email}.{:else}Enter the address that this link was sent to.{/if}
      Its other devices will be signed out.
    {/snippet}
    {#if user && link.email && !ownLink}
      <Notice tone="warn">
        This link is for another account than the one you are signed in to, which stays as it is.
      </Notice>
    {/if}
    <form class="stack" method="post" action="/reset-password">
      <input type="hidden" name="token" value={link.token} />
      <EmailField
        bind:value={email}
        errors={flash.errors.email}
        readonly={Boolean(link.email)}
        autofocus={!link.email}
      />
      <NewPassword
        {config}
        {email}
        name={ownLink ? user?.name : ""}
        errors={flash.errors}
        autofocus={Boolean(link.email)}
      />
      <button class="button" type="submit">Reset password</button>
    </form>
  </Solo>
{/if}
