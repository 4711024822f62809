// The variables of the environment whose names say that they are secret.
import { unique } from '../base/collections.js';
import { attempt } from './attempt.js';

const SECRET_NAME =
  /PASS(WORD|WD|PHRASE)|SECRET|TOKENS?(_|$)|CREDENTIAL|(API|ACCESS|PRIVATE)_?KEY|_(KEY|PWD|PW|PASS|PIN|PAT|PSK|AUTH)$|^PASS$/;
/** These only say where a secret is, or whose it is. */
const ABOUT_A_SECRET = /_(FILE|PATH|DIR|URL|NAME|USER|USERNAME|TYPE)$|(CACHE|PUBLIC|PROJECT|PRIMARY|SORT)_KEY$/;
/** Blanking a value as short or as common as these would only garble messages. */
const NO_SECRET = /^(.{0,5}|\d{1,7}|(en|dis)abled?|required|default|password|secret|undefined)$/is;
const MIN_LINE_LENGTH = 16;

/** Each value, with the forms that it may take in a message. */
export function secretValuesOf(environment: NodeJS.ProcessEnv): string[][] {
  const isSecret = (name: string): boolean => SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name);
  const values = Object.entries(environment).flatMap(([name, value = '']) =>
    isSecret(name.toUpperCase().replaceAll('-', '_')) && !NO_SECRET.test(value.trim()) ? value.trim() : [],
  );
  return unique(values).map((value) => {
    const lines = value.split(/\s*\n\s*/).filter((line) => line.length >= MIN_LINE_LENGTH && !line.startsWith('-----'));
    const encoded = attempt(() => encodeURIComponent(value)) ?? value;
    return unique([value, JSON.stringify(value).slice(1, -1), encoded, ...lines]);
  });
}
