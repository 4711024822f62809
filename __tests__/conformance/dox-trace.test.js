// Real Sphinx with dox_trace is the judge: its own store of specifications, its pages and its errors.
import { modelOf, runCore } from '../support/core.js';
import { python, textOfHtml } from '../support/processes.js';
import { random } from '../support/random.js';
import { directive, DOX_CONF, expectCleanBuild, INDEX, page, sphinxBuild } from '../support/sphinx.js';
import { filesIn, workspace } from '../support/workspace.js';
import { failing, passing, properties, report } from '../support/xml.js';

const ATTRIBUTES = [
  'status',
  'review_status',
  'asil',
  'cal',
  'tags',
  'category',
  'developer',
  'tester',
  'verification_methods',
  'sources',
  'location',
  'owner',
  'variants',
];
const READ_BUILD = `import pickle
std = pickle.load(open("built/.doctrees/environment.pickle", "rb")).domaindata["std"]
text = lambda value: ", ".join(value) if isinstance(value, list) else value
names = lambda ids: sorted(std["spec_id"][id] for id in ids if id in std["spec_id"])
answer = {std["spec_id"][id]: {
    "type": options["role"], "isStruck": options["strike"],
    "upstream": names(options["upstream_refs"]), "downstream": names(options["downstream_refs"]),
    **{name: text(options.get(name, "")) for name in job},
} for id, options in std["spec_options"].items()}`;

const project = (conf, ...blocks) =>
  workspace({ 'docs/conf.py': DOX_CONF + conf, 'docs/index.rst': INDEX, 'docs/a.rst': page(blocks) });

async function expectAgreement(folder) {
  const outcome = await runCore(folder, '--docs docs');
  expectCleanBuild(folder);
  expect([outcome.problems, outcome.warnings]).toEqual([[], []]);

  const model = modelOf(outcome);
  const ours = model.collection.query('').map((item) => {
    const { id, attributes } = item;
    const [upstream, downstream] = ['upstream', 'downstream'].map((relation) => item.targets(relation).sort());
    return [
      id,
      {
        type: attributes.get('type'),
        isStruck: model.roleOf(item) === 'withdrawn',
        upstream,
        downstream,
        ...Object.fromEntries(ATTRIBUTES.map((name) => [name, attributes.get(name) ?? ''])),
      },
    ];
  });
  expect(Object.fromEntries(ours)).toEqual(python(READ_BUILD, ATTRIBUTES, folder));

  const pages = folder.list('built').filter((name) => name.endsWith('.html'));
  const boxes = pages
    .flatMap((name) => folder.read(`built/${name}`).match(/<table class="dox-trace-border[^]*?<\/table>/g) ?? [])
    .map(textOfHtml);
  const missingById = new Map(model.missingInformation());
  for (const item of model.collection.query('')) {
    const { id } = item;
    const box = boxes.find((text) => text.replace(/\s+/g, ' ').includes(`] ${id} &nbsp;`));
    const missing = [...box.matchAll(/(?:([A-Z][\w ]+): )?\[missing\]/g)].map(([, name = 'content']) =>
      name.toLowerCase(),
    );
    expect([id, missingById.get(id)?.sort() ?? []]).toEqual([
      id,
      model.roleOf(item) === 'withdrawn' ? [] : missing.sort(),
    ]);
    for (const [, name, shown] of box.matchAll(/Upstream (Asil|Cal|Tags): ([^|\n]*)/g)) {
      expect([id, name, new Map(model.attributesOf(item.id)).get(`upstream ${name.toLowerCase()}`) ?? '-']).toEqual([
        id,
        name,
        shown.trim().replace(/^not_set$/, '-'),
      ]);
    }
  }
  return { model, requirements: outcome.trace.requirements };
}

test('on a project with all seven directives', async () => {
  const { model, requirements } = await expectAgreement(workspace(filesIn('fixtures/dox-project', 'docs/')));
  expect(requirements.map(({ id }) => id)).toEqual([
    'Customer 1',
    'SMD_pump_Driver',
    'SMD_pump_Driver::start',
    'SRS_pump_flow',
    'SWA_pump_control',
  ]);
  expect(requirements[0].caption).toBe('The pump shall cool.');
  expect(model.collection.getItem('Customer 1').attributes.get('feature')).toBe('Cooling & more');
});

test.each([1, 2, 3])('on random project %i', async (seed) => {
  const source = random(seed);
  const kinds = [
    ['requirement', 'REQ'],
    ['information', 'INF'],
    ['srs', 'SRS_a'],
    ['spec', 'SWA_a'],
    ['spec', 'SMD_a'],
    ['mod', 'SWA_mod'],
    ['interface', 'SWA_i'],
    ['interface', 'SMD_i'],
    ['unit', 'SMD_u'],
  ];
  const specifications = source.times(60, (index) =>
    source.pick(kinds).map((part, place) => (place === 1 ? `${part}_${index}` : part)),
  );
  const blocks = specifications.map(([name, id], index) => {
    const isTested = !['mod', 'information'].includes(name);
    const options = {
      status: source.pick(['valid', 'valid', 'invalid']),
      review_status: source.pick(['accepted', 'accepted', 'not_relevant', 'unclear']),
      asil: source.pick(['QM', '"ASIL_B"']),
      [source.pick(['cal', 'security'])]: source.pick(['yes', 'no', 'CAL_1']),
      ...(['requirement', 'information'].includes(name) && {
        category: source.pick(['input', 'system', 'software', 'other']),
      }),
      ...(isTested && {
        tester: 'Rig',
        developer: 'Us',
        verification_criteria: 'Works.',
        [source.pick(['verification_methods', 'test_setups'])]: source.pick(['none', 'manual, none', '']),
      }),
      // Pointing only to earlier ones keeps cycles out.
      ...(name !== 'mod' && {
        tags: source.pick(['a, b', 'tool', 'covered']),
        refs: source
          .times(2, () => (index > 0 && source.chance(0.9) ? specifications[source.below(index)][1] : 'GONE'))
          .join(', '),
      }),
    };
    return directive(
      name,
      id,
      Object.fromEntries(Object.entries(options).filter(() => source.chance(0.5))),
      source.pick(['', 'Text.']),
    );
  });
  await expectAgreement(
    project('dox_trace_allow_deprecated = True\ndox_trace_allow_undefined_refs = True\n', ...blocks),
  );
});

describe('checks', () => {
  const spec = (id, options) => directive('spec', id, options);
  test.each(
    [
      [
        'undefined-item',
        [spec('SWA_a_b', { refs: 'SWA_a_c' })],
        /non-existing SWA_a_c/,
        'dox_trace_allow_undefined_refs',
      ],
      ['invalid-id', [spec('SWA_a_b_c')], /does not follow the form/, 'dox_trace_tolerant_naming_convention'],
      ['deprecated', [directive('interface', 'SMD_a_b')], /does not follow the form/, 'dox_trace_allow_deprecated'],
      ['invalid-id', ['.. srs:: SRS_a_b\n    Text too soon.\n', spec('SWA_a_b')], /must not contain newlines/],
      ['duplicate-item', [spec('SWA_a_b'), spec('SWA_A_B')], /found twice/],
      ['wrong-case', [spec('SWA_a_b', { refs: 'swa_a_c' }), spec('SWA_a_c')], /Incorrect case/],
      ['cycle', [spec('SWA_a_b', { refs: 'SWA_a_c' }), spec('SWA_a_c', { refs: 'SWA_a_b' })], /cyclic reference/],
      ['cycle', [spec('SWA_a_b', { refs: 'SWA_a_b' })], /cyclic reference/],
      ['missing-source', [directive('unit', 'SMD_a_b', { sources: 'gone.c' })], /"gone.c" not found/],
      ['unknown-option', [directive('mod', 'SWA_a_b', { refs: 'x' }), spec('SWA_a_c')], /unknown option: "refs"/],
      ['invalid-directive', ['.. spec::.\n', spec('SWA_a_b')], /looks like a typo/],
    ].map(([kind, blocks, error, setting]) => [kind, blocks, error, setting]),
  )('%s (%#)', async (kind, blocks, error, setting) => {
    const kindsIn = async (folder) =>
      (await runCore(folder, '--docs docs')).trace.problems.map((problem) => problem.kind);
    const strict = project('', ...blocks);
    expect([await kindsIn(strict), sphinxBuild(strict, { builder: 'dummy' }).warnings]).toEqual([
      [kind],
      expect.stringMatching(error),
    ]);
    if (!setting) return;
    const tolerant = project(`${setting} = True\n`, ...blocks);
    expect([await kindsIn(tolerant), sphinxBuild(tolerant, { builder: 'dummy' }).warnings]).toEqual([[], '']);
  });
});

test('evidence flows upstream, and the plain report and the matrix build with links', async () => {
  const xml = report(
    failing('SMD_pump_Driver::start fails'),
    passing('drives', properties({ refs: 'smd_pump_driver, SWA_bus_api' })),
  );
  const folder = workspace({ ...filesIn('fixtures/dox-project', 'docs/'), 'unit.xml': xml });
  folder.write({
    'docs/index.rst': folder.read('docs/index.rst').replace('pump/doc/index', 'pump/doc/index\n    unit\n    matrix'),
  });
  const { trace } = await runCore(
    folder,
    '-i unit.xml -o docs -f --format plain --docs docs --trace-report docs/matrix.rst -l log.html --links',
  );
  expect(trace.requirements.map(({ verdict }) => verdict)).toEqual([
    'verified',
    'verified',
    'failed',
    'verified',
    'verified',
  ]);
  expect(trace.problems).toEqual([]);
  expectCleanBuild(folder);
  for (const name of ['unit', 'matrix'])
    expect(folder.read(`built/${name}.html`)).toContain('href="pump/doc/index.html#smd_pump_driver"');
  expect(folder.read('built/matrix.html')).toMatch(
    /upstream ASIL: ASIL_B; upstream tags: fluid, motor[^]*Missing Information/,
  );
});
