// Most of a large report is `<testcase …/>` tags, which the scanner has already checked. Parsing each as an element
// takes a third of the whole conversion, so a row of them passes through the parser as one CDATA section.

const START = '<![CDATA[';
const END = ']]>';
const TAG_OR_ATTRIBUTE = /<testcase|([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Adds a start tag to the parts of a piece, within a row if it is a bare test. */
export function keepStartTag(parts: string[], localName: string, tag: string): void {
  if (localName !== 'testcase' || !tag.endsWith('/>') || tag.includes(END)) {
    parts.push(tag);
    return;
  }
  if (parts.at(-1) === END) parts.pop();
  else parts.push(START);
  parts.push(tag, END);
}

/** The attributes of each test in a row. */
export function attributesInRow(row: string): Record<string, string | undefined>[] {
  const tests: Record<string, string | undefined>[] = [];
  let attributes: (typeof tests)[number] = {};
  for (let match; (match = TAG_OR_ATTRIBUTE.exec(row));) {
    if (match[1] === undefined) tests.push((attributes = {}));
    else attributes[match[1]] = match[2] ?? match[3];
  }
  return tests;
}
