/** Which part may import which. Tests are free to put parts together. */
const tests = "\\.(test|spec)\\.ts$|/test/";

const forbid = (name, from, to) => ({ name, severity: "error", from: { pathNot: tests, ...from }, to });

module.exports = {
  forbidden: [
    forbid("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    forbid("packages-import-no-app", { path: "^packages/" }, { path: "^apps/" }),
    forbid(
      "only-the-cli-imports-other-apps",
      { path: "^apps/(?!cli/)([^/]+)/" },
      { path: "^apps/", pathNot: "^apps/$1/" },
    ),
    forbid("the-product-imports-no-tooling", { path: "^(apps|packages)/" }, { path: "^tooling/" }),
    forbid(
      "contracts-import-nothing-of-ours",
      { path: "^packages/contracts/" },
      { path: "^(apps|packages/(?!contracts/))" },
    ),
    forbid(
      "the-client-imports-only-contracts",
      { path: "^packages/client/" },
      { path: "^packages/(?!client/|contracts/)" },
    ),
    forbid("the-api-imports-no-client", { path: "^apps/api/" }, { path: "^packages/(client|ui)/" }),
    forbid(
      "pages-reach-data-through-the-client",
      { path: "^apps/(web|console)/" },
      { path: "^packages/(postgres|loops)/|/node_modules/(pg|kysely|@mikro-orm|graphile-worker)/" },
    ),
    forbid(
      "rules-know-no-http",
      { path: "^apps/api/src/(?!http/|trpc/)", pathNot: `${tests}|router\\.ts$|procedure\\.ts$` },
      { path: "/node_modules/(koa|@types/koa|@trpc)/|^apps/api/src/(http|trpc)/" },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(apps|packages)/[^/]+/(dist|build|\\.svelte-kit)/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "svelte", "node", "default"],
    },
  },
};
