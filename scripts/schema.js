// The JSON Schema of xunit2rst.yml, made from the tables that the program itself reads.
import { mayStandInFile, OPTIONS, OWN_KEYS, SETTING_PREFIXES, SPHINX_KEYS } from './table.js';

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
      ...closed(
        { test: TEXT, requirement: TEXT, variant: TEXT, reason: TEXT, ticket: TEXT, until: TEXT, 'approved-by': TEXT },
        ['reason'],
      ),
      oneOf: [{ required: ['test'] }, { required: ['requirement'] }],
    },
  },
};

function shapeOf({ value, choices, list }) {
  if (!value) return { type: 'boolean' };
  if (choices) return { enum: choices };
  if (value === 'YAML') return { type: ['string', 'array'], items: { type: 'object', required: ['input'] } };
  return list ? LIST : TEXT;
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
