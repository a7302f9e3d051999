export const PROFILE = "/app/settings/profile";
