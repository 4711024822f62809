// Writes docs/reference.md from action.yml, and the JSON Schema of the project file. With --check, compares instead of writing.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { ROOT } from './project.js';
import { SCHEMA } from './schema.js';

const source = readFileSync(path.join(ROOT, 'action.yml'), 'utf8');
const { inputs, outputs } = parse(source);

/** A comment among the inputs heads a group. */
const groups = source
  .slice(0, source.indexOf('\noutputs:'))
  .split(/^ {2}# /m)
  .slice(1)
  .map((part) => ({ heading: part.split(/\r?\n/)[0], names: part.match(/(?<=^ {2})[\w-]+(?=:)/gm) }));

function inputTable({ heading, names }) {
  const rows = names.map((name) => {
    // The default of an input that the project file may set stands in its description.
    const [meaning, inWords] = inputs[name].description.split(/ Default: `(.*)`\.$/);
    return `| \`${name}\` | ${defaultOf(name, inputs[name].default ?? inWords)} | ${meaning} |`;
  });
  return `## ${heading}\n\n| Input | Default | Meaning |\n| --- | --- | --- |\n${rows.join('\n')}`;
}

function defaultOf(name, value) {
  if (name === 'variant') return "in a matrix, the job's values";
  return value === undefined ? '' : `\`${value}\``;
}

const text = `<!-- Written by "npm run reference" from action.yml. -->

# Inputs and outputs

\`\`\`yaml
- uses: OWNER/xunit2rst-action@v1
  if: \${{ !cancelled() }}
  with:
    input: build/**/*.xml
    docs: docs
    html-report: evidence.html
\`\`\`

An input that is unset or empty means what the [project file](project-file.md) says, or else its default, except that an empty \`variant\` means none. A wrong value is refused by name before any work starts.

${groups.map(inputTable).join('\n\n')}

## Outputs

The counts are set even when the step fails.

| Output | Meaning |
| --- | --- |
${Object.entries(outputs)
  .map(([name, { description }]) => `| \`${name}\` | ${description} |`)
  .join('\n')}

## The command

\`\`\`sh
xunit2rst --input build --output docs/reports --docs docs --html-report evidence.html
\`\`\`

[\`status\`, \`why\` and \`init\`](project-file.md#status-why-and-init) take the same flags. The inputs are also its long flags, apart from those that publish, and with these differences:

- \`--input\` takes files and folders. It needs \`--output\`, \`--docs\` or another file to write, and writes RST only with \`--output\`.
- \`--fail-on-empty\` is off by default, unless the project file gives the reports. There is no \`--compare\`, and no \`--allow-mako\`: the command always renders templates.
- \`--summary-file PATH\` writes the Markdown of the job summary.
- \`--no-NAME\` or \`--NAME=false\` turns a flag off. \`-sf\`, \`-pVALUE\` and abbreviations work as in argparse.

It prints the trace and the comparison on stdout, and warnings and errors on stderr. The test counts lead the trace, or
go to stderr if there is none. In a terminal it also shows its progress.

| Exit code | Meaning |
| --- | --- |
| 0 | Done. Tests may have failed, unless \`--fail-on-failure\` is given. |
| 1 | A gate failed, or the input cannot be used: a missing file, no report among the files, unusable docs. |
| 2 | Wrong usage. |
`;

for (const [name, content] of [
  ['docs/reference.md', text],
  ['xunit2rst.schema.json', `${JSON.stringify(SCHEMA, undefined, 2)}\n`],
]) {
  const file = path.join(ROOT, name);
  if (!process.argv.includes('--check')) writeFileSync(file, content);
  else if (readFileSync(file, 'utf8') !== content) {
    console.error(`${name} does not match the options. Run "npm run reference".`);
    process.exitCode = 1;
  }
}
