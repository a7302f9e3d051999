// What the commands need. The servers have entry points of their own, so that each role loads only its code.
export { createAccount, findAccount } from "./accounts/accounts.ts";
export type { Core, CoreSettings } from "./core.ts";
export { type Database, openDatabase } from "./database/connection.ts";
export { migrate } from "./database/migrate.ts";
export { openMigratedDatabase, requireCurrentSchema, requireUsableServer } from "./database/schema-check.ts";
export { loopsConnection } from "./mail/send.ts";
export { mailTemplates, mailVariables, type Template } from "./mail/templates.ts";
export { hashPassword } from "./passwords/hasher.ts";
export { enrolStaff, listStaff, reEnrolStaff, removeStaff } from "./staff/enrolment.ts";
export { nextStaffCode } from "./staff/totp.ts";
export { readQueueHealth } from "./worker/queue-health.ts";
