// Writes action.yml, the JSON Schema and docs/reference.md from the table of options. With --check, compares instead.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ACTION_YML } from './action-yml.js';
import { ROOT } from './project.js';
import { SCHEMA } from './schema.js';
import { OPTION_GROUPS, OUTPUTS } from './table.js';

function inputTable([heading, options]) {
  const rows = options.map((option) => `| \`${option.name}\` | ${defaultOf(option)} | ${option.help} |`);
  return `## ${heading}\n\n| Input | Default | Meaning |\n| --- | --- | --- |\n${rows.join('\n')}`;
}

function defaultOf({ default: value, workflowDefault }) {
  if (workflowDefault) return workflowDefault.inWords ?? `\`\${{ ${workflowDefault.expression} }}\``;
  return value ? `\`${value}\`` : '';
}

const text = `<!-- Written by "npm run reference" from src/config/table.ts. -->

# Inputs and outputs

\`\`\`yaml
- uses: OWNER/xunit2rst-action@v1
  if: \${{ !cancelled() }}
  with:
    input: build/**/*.xml
    docs: docs
    html-report: evidence.html
\`\`\`

A run without \`input\`, \`input-groups\` and \`docs\` [searches](project-file.md#what-a-run-searches-for) for the reports and the docs. If an input is unset or empty, the [project file](project-file.md) decides, and otherwise the default counts. Only an empty \`variant\` differs: it means that the job has none.

${Object.entries(OPTION_GROUPS).map(inputTable).join('\n\n')}

## Outputs

The counts are set even when the step fails.

| Output | Meaning |
| --- | --- |
${Object.entries(OUTPUTS)
  .map(([name, description]) => `| \`${name}\` | ${description} |`)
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
  ['action.yml', ACTION_YML],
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
