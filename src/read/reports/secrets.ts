// A failure often quotes a password or a token, and GitHub masks neither in a comment, a commit or an artifact.
import { allSuites, type ParsedReport, type Property, type Reason } from '../../model/report-row.js';

const BLANK = '***';
const TOKENS = [
  /gh[pousr]_[A-Za-z\d_]{20,}|github_pat_\w{20,}/,
  /gl(?:pat|rt|dt|ptt|cbt)-[\w-]{20,}/,
  /xox[abeprs]-[\w-]{10,}/,
  /(?:AKIA|ASIA)[A-Z\d]{16}\b/,
  /AIza[\w-]{35}/,
  /(?:npm|hf)_[A-Za-z\d]{30,}|pypi-Ag[\w-]{30,}/,
  /[sr]k_(?:live|test)_[A-Za-z\d]{16,}|sk-(?:ant|proj)-[\w-]{20,}/,
  /eyJ[\w-]{8,2000}\.eyJ[\w-]{8,}\.[\w-]*/,
];
/** The first group of each is what stands before the secret. A key that was cut short reaches to the end of the text. */
const SHAPES = [
  /()-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----[^]*?(?:-----END [A-Z ]{0,60}-----|$)/g,
  new RegExp(
    String.raw`(^|[^A-Za-z\d]|\\[nrt]|%[\dA-F]{2}|\[[\d;]{0,20}m)(?:${TOKENS.map(({ source }) => source).join('|')})`,
    'g',
  ),
  /(:(?:\\?\/){2}[^\s/:"',[]{0,200}:)(?!\d+[?"',/]|(?:\$?\{\w*\}|%s|\*+)@)(?:[^\s/]{1,500}|[\w+=/-]{1,500})(?=@)/g,
  /(authorization[\\'" ]{0,3}[:=,][ [b\\'"]{0,6}(?:bearer|basic|token) )[\w.~+/=-]{8,}/gi,
];

/** Blanks the secrets in the messages of reports, and remembers them. It changes no name, and no value that may be an ID. */
export class SecretBlanker {
  /** Each once, however often and in whichever form it stood there. */
  readonly found = new Set<string>();
  /** The longest first, since one may hold another. */
  private readonly forms: { form: string; secret: string }[];

  constructor(values: readonly (readonly string[])[]) {
    const forms = values.flatMap((all) => all.map((form) => ({ form, secret: all[0] ?? form })));
    this.forms = forms.sort((left, right) => right.form.length - left.form.length);
  }

  blankIn(parsed: ParsedReport): void {
    for (const row of parsed.tests) {
      for (const reason of row.reasons) this.blankReason(reason);
      if (row.documentation) row.documentation = this.blanked(row.documentation);
      for (const property of row.properties) this.blankProperty(property);
    }
    for (const suite of allSuites(parsed.root)) for (const property of suite.properties) this.blankProperty(property);
    parsed.lostFiles &&= parsed.lostFiles.map((text) => this.blanked(text));
  }

  private blankReason(reason: Reason): void {
    for (const part of ['type', 'message', 'clearMessage', 'details'] as const) {
      const text = reason[part];
      if (text) reason[part] = this.blanked(text);
    }
  }

  private blankProperty(property: Property): void {
    const shown = this.blanked(property.value);
    if (shown !== property.value) property.shown = shown;
  }

  private blanked(text: string): string {
    for (const { form, secret } of this.forms) {
      if (!text.includes(form)) continue;
      this.found.add(secret);
      text = text.replaceAll(form, BLANK);
    }
    for (const shape of SHAPES) {
      text = text.replace(shape, (whole, before: string) => {
        const secret = whole.slice(before.length);
        // A key has its line ends as spaces in an attribute.
        if (!secret.includes(BLANK)) this.found.add(secret.replace(/\s|\\n/g, ''));
        return before + BLANK;
      });
    }
    return text;
  }
}
