// `npm run bench [-- WORD]`: measures whole processes beside the real peers, and prints a Markdown table.
// With a word, only the rows whose name holds it are measured.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { COMMAND, NEEDS_VENV, peer, ROOT, RUNNER_NODE } from '../project.js';
import '../setup.js';
import { writeDocs, writeNeeds, writeReport, writeRobotOutput } from './inputs.js';

const NODE = process.env.BENCH_NODE || RUNNER_NODE;
const scratch = mkdtempSync(path.join(tmpdir(), 'xunit2rst-bench-'));
const at = (name) => path.join(scratch, name);
const ours = (...args) => [NODE, COMMAND, ...args];
const reference = (...args) => [peer('mlx.xunit2rst'), ...args];
const converting = (name) => ['-f', '-i', name, '-o', 'out.rst'];

/** The median time and memory of each list of commands. The lists take turns, so that a busy moment hits them alike. */
function measure(rounds, ...contenders) {
  const once = (commands) =>
    JSON.parse(
      execFileSync(peer('python'), [path.join(ROOT, 'scripts/bench/measure.py')], {
        cwd: scratch,
        input: JSON.stringify(commands),
      }),
    );
  const samples = Array.from({ length: rounds }, () => contenders.map(once));
  const median = (index, key) => samples.map((round) => round[index][key]).sort((a, b) => a - b)[rounds >> 1];
  return contenders.map((_, index) => ({ seconds: median(index, 'seconds'), megabytes: median(index, 'megabytes') }));
}

const describe = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;

function speedUp([own, other], must, aim, inNoMoreMemory = false) {
  const ratio = other.seconds / own.seconds;
  const isMet = ratio >= must && (!inNoMoreMemory || own.megabytes <= other.megabytes);
  return [
    describe(own),
    describe(other),
    `${ratio.toFixed(1)} times as fast`,
    `${must}: ${isMet ? 'met' : 'MISSED'}`,
    `${aim}: ${ratio >= aim ? 'met' : 'missed'}`,
  ];
}

function underLimit(cells, value, unit, must, aim) {
  return [
    ...cells,
    `${value.toFixed(1)} ${unit}`,
    `${must}: ${value <= must ? 'met' : 'MISSED'}`,
    `${aim}: ${value <= aim ? 'met' : 'missed'}`,
  ];
}

/** `prepare` writes the input of a size, and gives the arguments for it. */
function growth(size, prepare) {
  const [large, small] = measure(3, [ours(...prepare(size * 10))], [ours(...prepare(size))]);
  return underLimit([describe(large), describe(small)], large.seconds / small.seconds, 'times the time', 12, 10);
}

function report(name, tests, options) {
  writeReport(at(name), tests, options);
  return converting(name);
}

function tracing(items) {
  writeDocs(at(`docs${items}`), items);
  writeReport(at(`traced${items}.xml`), items / 3, { nameOf: String });
  return ['-i', `traced${items}.xml`, '-o', 'out.rst', '--docs', `docs${items}`];
}

const ROWS = {
  'One file, 100 tests'() {
    const args = report('small.xml', 100);
    return speedUp(measure(21, [ours(...args)], [reference(...args)]), 1.2, 2);
  },
  'One file, 100,000 tests'() {
    const args = report('large.xml', 100_000);
    return speedUp(measure(7, [ours(...args)], [reference(...args)]), 1.3, 3, true);
  },
  '200 files of 100 tests'() {
    const each = Array.from({ length: 200 }, (_, index) =>
      reference(...report(`many/${index}.xml`, 100, { first: index * 100 })),
    );
    return speedUp(measure(3, [ours('-f', '-i', 'many', '-o', 'each')], each), 40, 100);
  },
  'Tracing 3,000 items'() {
    // Sphinx is spared the report, which we convert and trace as well.
    const sphinx = [peer('sphinx-build'), '-q', '-E', '-b', 'dummy', 'docs3000', 'built'];
    return speedUp(measure(3, [ours(...tracing(3000))], [sphinx]), 15, 50);
  },
  'Tracing 3,000 needs'() {
    writeNeeds(at('needs'), 3000);
    writeReport(at('needs.xml'), 1000, { nameOf: (index) => `TEST_${index}` });
    const sphinx = [peer('sphinx-build', NEEDS_VENV), '-q', '-E', '-b', 'needs', 'needs', 'built'];
    const args = ['-i', 'needs.xml', '-o', 'out.rst', '--format', 'needs', '--docs', 'needs'];
    return speedUp(measure(3, [ours(...args)], [sphinx]), 15, 50);
  },
  'A 600 MB report of logs'() {
    const log = '12:00:00.000 can0 123#DEADBEEF ok &lt;rx&gt; 8 B\n'.repeat(1300);
    const [own] = measure(3, [ours(...report('logs.xml', 10_000, { log }))]);
    return underLimit([describe(own), ''], own.megabytes, 'MB', 300, 150);
  },
  'A 500 MB output.xml'() {
    writeRobotOutput(at('output.xml'), 50_000);
    const [own] = measure(3, [ours(...converting('output.xml'))]);
    return underLimit([describe(own), ''], own.megabytes, 'MB', 200, 150);
  },
  'Comparing 100,000 tests'() {
    writeDocs(at('compared'), 15_000);
    const run = (name, nameOf) => [...report(name, 100_000, { nameOf }), '--docs', 'compared'];
    const linked = (index) => `test_${index} RQT-${index % 5000}`;
    measure(1, [ours(...run('base.xml', linked), '--results-file', 'base.json')]);
    const args = run('head.xml', (index) => linked(index % 100 === 0 ? index + 100_001 : index));
    const [compared, alone] = measure(3, [ours(...args, '--baseline', 'base.json')], [ours(...args)]);
    return underLimit(
      [describe(compared), describe(alone)],
      compared.seconds / alone.seconds,
      'times the time',
      2,
      1.5,
    );
  },
  'Tests, 200,000 and 20,000': () => growth(20_000, (size) => report(`tests${size}.xml`, size)),
  'Clashing IDs, 200,000 and 20,000': () =>
    growth(20_000, (size) => report(`clash${size}.xml`, size, { nameOf: (index) => `test[${index}.5]` })),
  'Items, 60,000 and 6,000': () => growth(6000, tracing),
  'Linked tests, 60,000 and 6,000': () =>
    growth(6000, (size) => {
      writeDocs(at(`linked${size}`), size);
      const nameOf = (index) => `test[RQT-${index % (size / 3)} ${index}.5]`;
      return [...report(`linked${size}.xml`, size, { nameOf }), '--docs', `linked${size}`, '--define-tests'];
    }),
};

try {
  const version = (program) => execFileSync(program, ['--version'], { encoding: 'utf8' }).trim();
  console.log(`${cpus().length} cores of ${cpus()[0].model}; Node ${version(NODE)}; ${version(peer('python'))}\n`);
  console.log('| Work | xunit2rst | Beside | Result | Must reach | Aim |\n| --- | --- | --- | --- | --- | --- |');
  for (const name of Object.keys(ROWS).filter((row) => row.includes(process.argv[2] ?? ''))) {
    console.log(`| ${[name, ...ROWS[name]()].join(' | ')} |`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
