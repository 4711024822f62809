// The keys of `trace-config`, which the project file may hold too. The JSON Schema is made from these.

export const OWN_KEYS = {
  supports: { shape: 'list', help: 'The relations along which evidence flows.' },
  'requirement-attributes': {
    shape: 'mapping',
    help: 'A regex for each attribute. Only the items that match count as requirements.',
  },
  'stored-reports': { shape: 'list', help: "Patterns of report documents in the docs that count beside this run's." },
  'link-properties': { shape: 'list', help: 'The properties and labels by which a test names requirements.' },
  informative: {
    shape: 'mapping',
    help: 'A regex for `id` or for attributes. The items that match pass evidence on, and are not counted.',
  },
  withdrawn: { shape: 'mapping', help: 'A regex for `id` or for attributes. The items that match take no part.' },
  'required-tests': {
    shape: 'required tests',
    help: 'The types of test, the variants and the direct tests that the selected requirements need.',
  },
  'required-parents': { shape: 'selections', help: 'The items that must be linked to an item above them.' },
  deviations: {
    shape: 'deviations',
    help: 'Tests that may fail, and requirements that may lack tests, without closing a gate.',
  },
  tags: { shape: 'list', help: 'The Sphinx tags of the build.' },
  'code-comments': { shape: 'list', help: 'Patterns of the source files whose comments hold items.' },
  'generated-pages': { shape: 'list', help: 'Patterns of toctree entries that a later step generates.' },
  'requirement-types': { shape: 'list', help: 'The types of sphinx-needs that are requirements.' },
  'test-types': { shape: 'list', help: 'The types of sphinx-needs that are test cases.' },
};

export const SPHINX_KEYS = [
  'extensions',
  'myst_enable_extensions',
  'myst_fence_as_directive',
  'source_suffix',
  'include_patterns',
  'exclude_patterns',
  'templates_path',
  'html_static_path',
  'html_extra_path',
];

/** How the settings of the extensions start. */
export const SETTING_PREFIXES = ['traceability_', 'dox_trace_', 'needs_', 'src_trace_'];

export const RULE_NAMES = [...Object.keys(OWN_KEYS), ...SPHINX_KEYS];

export function isRuleKey(key: string): boolean {
  return RULE_NAMES.includes(key) || SETTING_PREFIXES.some((prefix) => key.startsWith(prefix));
}
