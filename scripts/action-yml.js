// The text of action.yml, made from the tables of options and outputs.
import { stringify } from 'yaml';
import { mayStandInFile, OPTION_GROUPS, OUTPUTS } from './table.js';

/** Laid out as Prettier wants it, one level deep. */
function indented(entries) {
  return stringify(Object.fromEntries(entries), { lineWidth: 0, singleQuote: true }).replace(/^(?=.)/gm, '  ');
}

function inputOf(option) {
  const { help, workflowDefault, replacedBy } = option;
  // The runner passes a default as if the user had typed it, and that would win over the project file.
  const isInWords = mayStandInFile(option) && option.default;
  const stated = isInWords ? undefined : option.default;
  return {
    description: isInWords ? `${help} Default: \`${option.default}\`.` : help,
    default: workflowDefault ? `\${{ ${workflowDefault.expression} }}` : stated,
    deprecationMessage: replacedBy && `Use "${replacedBy}".`,
  };
}

const groups = Object.entries(OPTION_GROUPS).map(
  ([heading, options]) => `  # ${heading}\n${indented(options.map((option) => [option.name, inputOf(option)]))}`,
);

export const ACTION_YML = `# Written by "npm run reference" from src/config/table.ts.
name: xunit2rst
description: Turn JUnit and xUnit reports into traceable reStructuredText, and see which requirements a change breaks
branding:
  icon: check-square
  color: green

inputs:
${groups.join('\n')}
outputs:
${indented(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }]))}
runs:
  using: node24
  main: dist/index.js
`;
