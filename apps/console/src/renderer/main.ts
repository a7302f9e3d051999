import "@rekey/ui/theme.css";
import "./console.css";
import { mount } from "svelte";
import App from "./App.svelte";

mount(App, { target: document.body });
