// The variables of the environment whose names say that they are secret.
import { unique } from '../base/collections.js';
import { attempt } from './attempt.js';

const SECRET_NAME =
  /PASS(WORD|WD|PHRASE)|SECRET|TOKENS?(_|$)|CREDENTIAL|(API|ACCESS|PRIVATE)_?KEY|_(KEY|PWD|PW|PIN|PAT|PSK|AUTH)$|(?<!BY|COM)PASS$/;
/** These only say where a secret is, or whose it is. */
const ABOUT_A_SECRET = /_(FILE|PATH|DIR|URL|NAME|USER|USERNAME|TYPE)$|(CACHE|PUBLIC|PROJECT|PRIMARY|SORT)_KEY$/;
/** Blanking a value as short or as common as these would only garble messages. */
const NO_SECRET = /^(.{0,5}|(en|dis)abled?|required|default|password|secret|undefined)$/is;
/** Under such a name, a short number is a limit or a count. */
const COUNTING_NAME = /TOKEN|KEY|MIN|MAX/;
const MIN_LINE_LENGTH = 16;

/** Each value, with the forms that it may take in a message. */
export function secretValuesOf(environment: NodeJS.ProcessEnv): string[][] {
  const values = Object.entries(environment).flatMap(([name, value = '']) =>
    isSecret(name, value.trim()) ? value.trim() : [],
  );
  return unique(values).map(formsOf);
}

function isSecret(variable: string, value: string): boolean {
  const name = variable
    .toUpperCase()
    .replaceAll('-', '_')
    .replace(/_(\d+|B64|BASE64|HEX)$/, '');
  const isCount = COUNTING_NAME.test(name) && /^\d{1,7}$/.test(value);
  return SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name) && !NO_SECRET.test(value) && !isCount;
}

/** As it stands, in JSON, in a URL or a form, in markup, and line by line. */
function formsOf(value: string): string[] {
  const hex = (character: string, width: number): string => character.charCodeAt(0).toString(16).padStart(width, '0');
  const inJson = JSON.stringify(value).slice(1, -1);
  const inAscii = inJson.replace(/[^ -~]/g, (character) => `\\u${hex(character, 4)}`);
  const inUrl = attempt(() => encodeURIComponent(value)) ?? value;
  const inStrictUrl = inUrl.replace(/[!'()*]/g, (character) => `%${hex(character, 2).toUpperCase()}`);
  const inMarkup = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const lines = value.split(/\s*\n\s*/).filter((line) => line.length >= MIN_LINE_LENGTH && !line.startsWith('-----'));
  return unique([value, inJson, inAscii, inUrl, inStrictUrl, inStrictUrl.replaceAll('%20', '+'), inMarkup, ...lines]);
}
