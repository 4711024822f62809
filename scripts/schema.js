// The JSON Schema of xunit2rst.yml, made from the tables that the program itself reads.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';
import { ROOT } from './project.js';

/** Loads a file of src/ that imports nothing. */
function load(name) {
  const compilerOptions = { module: 'ES2022', target: 'ES2022' };
  const { outputText } = typescript.transpileModule(readFileSync(path.join(ROOT, 'src', name), 'utf8'), {
    compilerOptions,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputText)}`);
}

const { CHOICES, LIST_OPTIONS, mayStandInFile, OPTIONS } = await load('config/table.ts');
const { OWN_KEYS, SETTING_PREFIXES, SPHINX_KEYS } = await load('config/rule-keys.ts');

const TEXT = { type: ['string', 'number'] };
const SCALAR = { type: ['string', 'number', 'boolean'] };
const LIST = { type: ['string', 'array'], items: { type: 'string' } };
const closed = (properties, required) => ({ type: 'object', properties, required, additionalProperties: false });
const SHAPES = {
  list: LIST,
  mapping: { type: 'object', additionalProperties: SCALAR },
  selections: { type: 'array', items: { type: 'object', additionalProperties: SCALAR } },
  'required tests': {
    type: 'array',
    items: {
      type: 'object',
      properties: { types: LIST, variants: { ...LIST, items: TEXT }, direct: { type: 'boolean' } },
      additionalProperties: SCALAR,
    },
  },
  deviations: {
    type: 'array',
    items: {
      ...closed({ test: TEXT, requirement: TEXT, variant: TEXT, reason: TEXT, ticket: TEXT, until: TEXT }, ['reason']),
      oneOf: [{ required: ['test'] }, { required: ['requirement'] }],
    },
  },
};

function shapeOf({ name, value }) {
  if (!value) return { type: 'boolean' };
  if (CHOICES[name]) return { enum: CHOICES[name] };
  if (name === 'input-groups') return { type: ['string', 'array'], items: { type: 'object', required: ['input'] } };
  return LIST_OPTIONS.includes(name) ? LIST : { type: ['string', 'number'] };
}

export const SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'xunit2rst.yml',
  ...closed(
    Object.fromEntries([
      ...OPTIONS.filter(mayStandInFile).map((option) => [
        option.name,
        { description: option.help, ...shapeOf(option) },
      ]),
      ...Object.entries(OWN_KEYS).map(([key, { shape, help }]) => [key, { description: help, ...SHAPES[shape] }]),
      ...SPHINX_KEYS.map((key) => [key, { description: 'Replaces this setting of conf.py.' }]),
    ]),
  ),
  patternProperties: { [`^(${SETTING_PREFIXES.join('|')})`]: { description: 'Replaces this setting of conf.py.' } },
};
