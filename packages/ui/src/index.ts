export { default as Brand } from "./Brand.svelte";
export { default as Field } from "./Field.svelte";
export { default as Notice } from "./Notice.svelte";
export { default as PasswordField } from "./PasswordField.svelte";
