// The handwritten docs of a project, in the words of its extension.
import { need, NEEDS_CONF } from '../../support/needs.js';
import { directive, DOX_CONF, INDEX, item, MLX_CONF, page } from '../../support/sphinx.js';
import { levelOf } from '../project.js';

export const ADMITTED_REVIEWS = 'reviews.rst';
const OTHER_REVIEWS = 'drafts.rst';
const WITHDRAWN = 'retired';
const STATUS_OF_REVIEW = { rejected: 'rejected', withdrawn: WITHDRAWN };

const statusOf = ({ isWithdrawn }) => (isWithdrawn ? WITHDRAWN : undefined);
const present = (options) => Object.fromEntries(Object.entries(options).filter(([, value]) => value));
const isTestCase = (id) => levelOf(id) < 0;

/** The relations that an item or a test case states itself. */
function linksOf({ relations }, id) {
  const parents = relations.filter((one) => one.from === id && one.stated === 'below').map(({ to }) => to);
  const below = relations.filter((one) => one.to === id && one.stated === 'above').map(({ from }) => from);
  return { parents, children: below.filter((one) => !isTestCase(one)), testCases: below.filter(isTestCase) };
}

const MLX = {
  conf: MLX_CONF,
  item: (one, { parents, children, testCases }) =>
    item(
      one.id,
      present({
        status: statusOf(one),
        fulfills: parents.join(' '),
        fulfilled_by: children.join(' '),
        validated_by: testCases.join(' '),
      }),
    ),
  testCase: (one, { parents }) => item(one.id, present({ status: statusOf(one), validates: parents.join(' ') })),
  itemLink: ({ from, to, stated }) =>
    directive('item-link', '', {
      ...(stated === 'item-link' ? { sources: from, targets: to } : { source: from, target: to }),
      type: isTestCase(from) ? 'validates' : 'fulfills',
    }),
  review: ({ id, of, state }) =>
    item(id, present({ status: STATUS_OF_REVIEW[state], [state === 'failed' ? 'fails' : 'passes']: of })),
  rules({ items }) {
    const informative = items.filter(({ isInformative }) => isInformative).map(({ id }) => id);
    return present({
      withdrawn: { status: WITHDRAWN },
      informative: informative.length > 0 && { id: informative.join('|') },
    });
  },
};

const NEEDS = {
  conf: `${NEEDS_CONF}needs_links["implemented_by"] = {}\n`,
  item: (one, { parents, children, testCases }) =>
    need(
      one.isInformative ? 'spec' : 'req',
      one.id,
      present({
        status: statusOf(one),
        refines: parents.join(', '),
        implemented_by: children.join(', '),
        tested_by: testCases.join(', '),
      }),
    ),
  testCase: (one, { parents }) =>
    need('test', one.id, present({ status: statusOf(one), verifies: parents.join(', ') })),
  review: ({ id, of, state }) =>
    need(
      'testresult',
      id,
      present({ status: STATUS_OF_REVIEW[state], result: state === 'failed' ? 'failed' : 'passed', evidence_for: of }),
    ),
  rules: () => ({ withdrawn: { status: WITHDRAWN } }),
};

const DOX_DIRECTIVES = ['requirement', 'srs', 'spec'];
const DOX = {
  conf: DOX_CONF,
  item: ({ id, isInformative, isWithdrawn }, { parents, children }) =>
    directive(
      DOX_DIRECTIVES[levelOf(id)],
      id,
      present({
        category: levelOf(id) === 0 && 'system',
        status: isWithdrawn ? 'invalid' : 'valid',
        verification_methods: isInformative ? 'none' : 'on_target',
        refs: [...parents, ...children].join(', '),
      }),
    ),
  rules: () => ({}),
};

const EXTENSIONS = { mlx: MLX, needs: NEEDS, dox: DOX };

/** The rules of the project file that say which items are withdrawn or informative. */
export const rulesOnItems = (project) => EXTENSIONS[project.extension].rules(project);

export function docsFiles(project, arrange) {
  const words = EXTENSIONS[project.extension];
  const blocks = arrange([
    ...project.items.map((one) => words.item(one, linksOf(project, one.id))),
    ...project.testCases.filter((one) => !one.isGenerated).map((one) => words.testCase(one, linksOf(project, one.id))),
    ...project.relations.filter(({ stated }) => stated.startsWith('item-link')).map((one) => words.itemLink(one)),
  ]);
  const half = Math.ceil(blocks.length / 2);
  const reviews = (isAdmitted) =>
    arrange(project.reviews.filter((one) => one.isAdmitted === isAdmitted)).map((one) => words.review(one));
  return {
    'docs/conf.py': words.conf,
    'docs/index.rst': INDEX,
    // One page sorts before the stored pages, and one after them.
    'docs/design.rst': page(blocks.slice(0, half)),
    'docs/system.rst': page(blocks.slice(half)),
    [`docs/${ADMITTED_REVIEWS}`]: page(reviews(true)),
    [`docs/${OTHER_REVIEWS}`]: page(reviews(false)),
  };
}
