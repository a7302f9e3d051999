import type { Snippet } from "svelte";
import type { HTMLInputAttributes } from "svelte/elements";

export interface FieldProps extends Omit<HTMLInputAttributes, "value"> {
  label: string;
  value?: string;
  errors?: string[];
  /** Stands inside the input, at its end. */
  action?: Snippet;
  /** Stands below the input, and is read out with it. */
  hint?: Snippet;
}
