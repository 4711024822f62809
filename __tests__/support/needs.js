import { NEEDS_VENV } from '../../scripts/project.js';
import { modelOf } from './core.js';
import { directive, INDEX, sphinxBuild } from './sphinx.js';

const TYPES = ['story', 'req', 'spec', 'impl', 'test'].map((name) => ({
  directive: name,
  title: name,
  prefix: `${name[0].toUpperCase()}_`,
}));

export const NEEDS_CONF = `
extensions = ["sphinx_needs", "myst_parser"]
myst_enable_extensions = ["colon_fence"]
smartquotes = False
needs_id_regex = "^[A-Z]"
needs_types = ${JSON.stringify(TYPES)}
needs_types += [dict(directive="testresult", title="Test result", prefix="TR_")]
needs_links = {n: {} for n in ("verifies", "partially_verifies", "refines", "tested_by", "related", "evidence_for")}
needs_fields = {n: {"description": n, "schema": {"type": "string"}} for n in ("result", "verdict", "asil")}
needs_fields["version"] = {"description": "Version", "schema": {"type": "integer"}}
`;

export const needsProject = (files, moreConf = '') => ({
  'docs/conf.py': NEEDS_CONF + moreConf,
  'docs/index.rst': INDEX,
  ...files,
});

export const need = (type, id, options = {}, content = '') =>
  directive(type, `About ${id}`, { id, ...options }, content);

/** A directive in MyST, in a fence that is longer than any inside it. */
export function fenced(name, argument, options = {}, content = '', { mark = '`', isYaml = false } = {}) {
  const longest = Math.max(2, ...(content.match(/`+|~+|:+/g) ?? []).map(({ length }) => length));
  const lines = Object.entries(options)
    .map(([option, value]) => `${isYaml ? '' : ':'}${option}: ${value}\n`)
    .join('');
  const fence = mark.repeat(longest + 1);
  return `${fence}{${name}} ${argument}\n${isYaml ? `---\n${lines}---\n` : lines}${content && `\n${content}\n`}${fence}\n`;
}

export const buildNeeds = (folder, flags = []) => sphinxBuild(folder, { builder: 'needs', flags, venv: NEEDS_VENV });

const FIELDS = ['status', 'tags', 'asil', 'version'];
const sorted = (lines) => [...new Set(lines)].sort();

/** A line for each need, part, link and field of the needs.json in built/. */
export function factsOfBuild(folder) {
  const [{ needs, needs_schema: schema }] = Object.values(folder.json('built/needs.json').versions);
  const links = Object.keys(schema.properties).filter((name) => schema.properties[name].field_type === 'links');
  return sorted(
    Object.values(needs).flatMap((one) => [
      `${one.id} is ${one.type}: ${one.title.replaceAll('\n', ' ')}`,
      ...Object.keys(one.parts ?? {}).map((part) => `${one.id}.${part} is a part`),
      ...links.flatMap((name) =>
        (one[name] ?? []).map((link) => `${one.id} ${name} ${link.replace(/(?<=.)\[.*/s, '')}`),
      ),
      ...FIELDS.flatMap((name) =>
        [one[name] ?? []]
          .flat()
          .filter((value) => value !== '')
          .map((value) => `${one.id} ${name}=${value}`),
      ),
    ]),
  );
}

/** The same lines from a trace. */
export function factsOfTrace(outcome) {
  return sorted(
    modelOf(outcome)
      .collection.query('')
      .flatMap((item) => {
        const { id, attributes, definition } = item;
        if (definition.document === 'conf.py') return [];
        if (!attributes.has('type')) return `${id} is a part`;
        return [
          `${id} is ${attributes.get('type')}: ${definition.caption}`,
          ...item
            .relationNames()
            .flatMap((name) =>
              item.targets(name).flatMap((target) => (item.placeOfLink(name, target) ? `${id} ${name} ${target}` : [])),
            ),
          ...FIELDS.flatMap(
            (name) =>
              attributes
                .get(name)
                ?.split(', ')
                .map((value) => `${id} ${name}=${value}`) ?? [],
          ),
        ];
      }),
  );
}
