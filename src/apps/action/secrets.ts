/** The tokens that this job holds. A stand-in of a few letters would blank ordinary words, and is left out. */
export function secretsOf(token: string): string[] {
  const tokens = [token, process.env.GITHUB_TOKEN, process.env.ACTIONS_RUNTIME_TOKEN];
  return tokens.flatMap((value) =>
    // actions/checkout stores the token in this encoding, where tests that dump git's configuration find it.
    value && value.length >= 8 ? [value, Buffer.from(`x-access-token:${value}`).toString('base64')] : [],
  );
}

/** The job's variables without the action's inputs and without any token. */
export function templateEnvironment(secrets: readonly string[]): NodeJS.ProcessEnv {
  const isPrivate = (name: string, value = ''): boolean =>
    /^(INPUT_|ACTIONS_)|(^|_)TOKEN$/i.test(name) || secrets.some((secret) => value.includes(secret));
  return Object.fromEntries(Object.entries(process.env).filter(([name, value]) => !isPrivate(name, value)));
}
