import { parseHash } from "./links.ts";

/** The hash names the screen, so that a look-up can be bookmarked or sent to a colleague. */
export const route = $state(parseHash(location.hash));

addEventListener("hashchange", () => Object.assign(route, parseHash(location.hash)));
