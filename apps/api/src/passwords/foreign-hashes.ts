/** Checks a password, as typed, against a hash that another system made. No format is known yet. */
export function verifyForeignHash(_hash: string, _password: string): Promise<boolean> {
  return Promise.resolve(false);
}
