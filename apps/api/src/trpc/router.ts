import { accountRouter } from "../accounts/router.ts";
import { passwordResetRouter } from "../password-reset/router.ts";
import { authRouter } from "../sessions/router.ts";
import { signupRouter } from "../signup/router.ts";
import { siteRouter } from "../site/router.ts";
import { staffRouter } from "../staff/router.ts";
import { router } from "./procedures.ts";

export const appRouter = router({
  auth: authRouter,
  passwordReset: passwordResetRouter,
  signup: signupRouter,
  account: accountRouter,
  site: siteRouter,
  staff: staffRouter,
});
