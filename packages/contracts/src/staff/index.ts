import type { ContractGroup } from "../contract.ts";

export const staff = {} as const satisfies ContractGroup;
