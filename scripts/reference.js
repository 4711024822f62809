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

A run needs \`input\`, \`input-groups\` or \`docs\`. If an input is unset or empty, the [project file](project-file.md) decides, and otherwise the default counts. Only an empty \`variant\` differs: it means that the job has none.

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

Each input is also a flag of the command and of its [subcommands](project-file.md#status-why-and-init), apart from the inputs that publish. These things differ:

- \`--input\` takes files and folders. RST is written only if you give \`--output\`.
- \`--fail-on-empty\` is off by default, unless the project file gives the reports. There is no \`--compare\`, and no \`--allow-mako\`: the command always renders templates.
- \`--summary-file PATH\` writes the Markdown of the job summary.
- \`--no-NAME\` or \`--NAME=false\` turns a flag off.

The command prints the verdicts on standard output, and warnings and errors on standard error.

| Exit code | Meaning |
| --- | --- |
| 0 | No gate failed. Tests may still have failed, if you set no gate for that. |
| 1 | A gate failed, or a file could not be read or written. |
| 2 | A flag or its value is wrong. |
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
