<script lang="ts">
  import type { User } from "@rekey/contracts";
  import { href } from "../lib/links.ts";

  const { accounts }: { accounts: User[] } = $props();
</script>

<ul aria-label="Similar addresses">
  {#each accounts as { id, email, name } (id)}
    <li>
      <a data-row href={href("look-up", { email })}>
        <strong>{email}</strong> <span class="fine">{name}</span>
      </a>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }
  li {
    flex: auto;
  }
  a {
    display: grid;
    padding: 0.5rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    text-decoration: none;
  }
  a:hover {
    background: var(--sunken);
  }
  strong {
    font-weight: 550;
  }
</style>
