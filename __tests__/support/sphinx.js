import { runPeer } from './processes.js';

const RELATIONS = {
  fulfills: 'fulfilled_by',
  implements: 'implemented_by',
  validates: 'validated_by',
  depends_on: 'impacts_on',
  passes: 'passed_by',
  fails: 'failed_by',
  skipped: 'skipped_by',
  ext_robotframeworklog: '',
};
const NAMES = Object.entries(RELATIONS).flat().filter(Boolean);

export const MLX_CONF = `
extensions = ["mlx.traceability", "sphinx_selective_exclude.eager_only"]
smartquotes = False
traceability_render_relationship_per_item = True
traceability_relationships = ${JSON.stringify(RELATIONS)}
traceability_relationship_to_string = ${JSON.stringify(Object.fromEntries(NAMES.map((name) => [name, name])))}
traceability_external_relationship_to_url = {"ext_robotframeworklog": "field1#field2"}
`;
export const DOX_CONF = 'extensions = ["dox_trace"]\nrst_prolog = ""\n';
export const INDEX = 'Docs\n====\n\n.. toctree::\n    :glob:\n\n    **\n';
export const mlxProject = (files) => ({ 'docs/conf.py': MLX_CONF, 'docs/index.rst': INDEX, ...files });

export const page = (...blocks) => `Page\n====\n\n${blocks.flat().join('\n')}`;

export function directive(name, argument, options = {}, content = '') {
  const lines = Object.entries(options).map(([option, value]) => `    :${option}: ${value}\n`);
  return `.. ${name}:: ${argument}\n${lines.join('')}${content && `\n${content.replace(/^(?=.)/gm, '    ')}\n`}`;
}

export const item = (...parts) => directive('item', ...parts);

export function sphinxBuild(folder, { builder = 'html', flags = [], venv } = {}) {
  const { status, stderr } = runPeer(
    'sphinx-build',
    ['-q', '--no-color', '-b', builder, ...flags, 'docs', 'built'],
    folder,
    venv,
  );
  return { status, warnings: stderr.replaceAll('\\', '/').trim() };
}

/** Builds docs/ into built/, and fails on any warning. */
export function expectCleanBuild(folder, flags = [], venv = undefined) {
  expect(sphinxBuild(folder, { flags: ['-W', '--keep-going', ...flags], venv })).toEqual({ status: 0, warnings: '' });
}
