// `npm run bench [-- WORD]`: measures whole processes beside the real peers, and prints a Markdown table.
// With a word, only the rows whose name holds it are measured. It fails if a row misses its target.
// With BENCH_BESIDE, the command of another release, it measures each row's work with both commands instead.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { COMMAND, NEEDS_VENV, peer, ROOT, RUNNER_NODE } from '../project.js';
import '../setup.js';
import {
  writeBulk,
  writeChain,
  writeCppTests,
  writeDocs,
  writeExtends,
  writeFan,
  writeItemLinks,
  writeLevels,
  writeNamesakes,
  writeNeeds,
  writeRepeats,
  writeReport,
  writeRobotOutput,
} from './inputs.js';
import { measurePage } from './page.js';

const NODE = process.env.BENCH_NODE || RUNNER_NODE;
const OTHER_RELEASE = process.env.BENCH_BESIDE && path.resolve(process.env.BENCH_BESIDE);
const MOST_BESIDE_RELEASE = 1.2;
const scratch = mkdtempSync(path.join(tmpdir(), 'xunit2rst-bench-'));
const at = (name) => path.join(scratch, name);
const ours = (...args) => [NODE, COMMAND, ...args];
const reference = (...args) => [peer('mlx.xunit2rst'), ...args];
const sphinx = (builder, folder, venv) => [peer('sphinx-build', venv), '-q', '-E', '-b', builder, folder, 'built'];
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

/** The cells of a row, and whether it reaches its target. */
const row = (own, other, result, isMet) => ({ cells: [describe(own), other ? describe(other) : '', result], isMet });

function speedUp(rounds, args, others, least, inNoMoreMemory = false) {
  const [own, other] = measure(rounds, [ours(...args)], others);
  const ratio = other.seconds / own.seconds;
  return row(
    own,
    other,
    `${ratio.toFixed(1)} times as fast`,
    ratio >= least && (!inNoMoreMemory || own.megabytes <= other.megabytes),
  );
}

function slowDown(command, otherCommand, most) {
  const [own, other] = measure(3, [command], [otherCommand]);
  return row(
    own,
    other,
    `${(own.seconds / other.seconds).toFixed(1)} times the time`,
    own.seconds / other.seconds <= most,
  );
}

function memory(args, most) {
  const [own] = measure(3, [ours(...args)]);
  return row(own, undefined, `${Math.round(own.megabytes)} MB`, own.megabytes <= most);
}

const inFolder = (folder, command) => ['sh', '-c', `cd ${folder} && exec "$@"`, 'sh', ...command];

function besideRelease(args, folder = '.') {
  const [command, otherCommand] = [ours(...args), [NODE, OTHER_RELEASE, ...args]].map((one) => inFolder(folder, one));
  const [{ seconds }] = measure(1, [command]);
  // A short run is the noisier, and can afford more rounds.
  const [own, other] = measure(seconds < 1 ? 21 : 3, [command], [otherCommand]);
  const ratios = [own.seconds / other.seconds, own.megabytes / other.megabytes];
  const result = `${ratios[0].toFixed(2)} times the time, ${ratios[1].toFixed(2)} times the memory`;
  return row(own, other, result, Math.max(...ratios) <= MOST_BESIDE_RELEASE);
}

/** `prepare` writes the input of a size, and gives the arguments for it. */
const growth = (size, prepare) => ({
  prepare: () => prepare(size * 10),
  judge: (args) => slowDown(ours(...args), ours(...prepare(size)), 12),
});

function report(name, tests, options) {
  writeReport(at(name), tests, options);
  return converting(name);
}

function tracing(items) {
  writeDocs(at(`docs${items}`), items);
  writeReport(at(`traced${items}.xml`), items / 3, { nameOf: String });
  return ['-i', `traced${items}.xml`, '-o', 'out.rst', '--docs', `docs${items}`];
}

function withSources(files) {
  writeDocs(at('sourced'), 300, ['RQT']);
  writeCppTests(at(`cpp${files}`), at(`cpp${files}.xml`), files);
  return ['-i', `cpp${files}.xml`, '--docs', 'sourced', '--tests', `cpp${files}`];
}

const linkedName = (requirements) => (index) => `test_behaviour_number_${index} RQT-${index % requirements}`;

/** `prepare` writes a row's input and gives our arguments. */
const ROWS = {
  'One file, 100 tests': {
    prepare: () => report('small.xml', 100),
    judge: (args) => speedUp(21, args, [reference(...args)], 1.2),
  },
  'One file, 100,000 tests': {
    prepare: () => report('large.xml', 100_000),
    judge: (args) => speedUp(7, args, [reference(...args)], 1.3, true),
  },
  '200 files of 100 tests': {
    prepare() {
      for (let index = 0; index < 200; index++) report(`many/${index}.xml`, 100, { first: index * 100 });
      return ['-f', '-i', 'many', '-o', 'each'];
    },
    judge: (args) =>
      speedUp(
        3,
        args,
        Array.from({ length: 200 }, (_, index) => reference(...converting(`many/${index}.xml`))),
        40,
      ),
  },
  // Sphinx is spared the report, which we convert and trace as well.
  'Tracing 3,000 items': {
    prepare: () => tracing(3000),
    judge: (args) => speedUp(5, args, [sphinx('dummy', 'docs3000')], 15),
  },
  'Tracing 3,000 needs': {
    prepare() {
      writeNeeds(at('needs'), 3000);
      return [
        ...report('needs.xml', 1000, { nameOf: (index) => `TEST_${index}` }),
        '--format',
        'needs',
        '--docs',
        'needs',
      ];
    },
    judge: (args) => speedUp(5, args, [sphinx('needs', 'needs', NEEDS_VENV)], 15),
  },
  'Tracing 30,000 linked tests': {
    prepare() {
      writeLevels(at('levels'), 3000);
      const args = report('levels.xml', 30_000, { linkOf: (index) => `SWD-${index % 1000}` });
      return [...args, '--docs', 'levels', '--define-tests'];
    },
    judge(args) {
      const [own, other] = measure(11, [ours(...args)], [ours(...converting('levels.xml'))]);
      const [time, memory] = [own.seconds / other.seconds, own.megabytes / other.megabytes];
      return row(
        own,
        other,
        `${time.toFixed(1)} times the time, ${memory.toFixed(1)} times the memory`,
        time <= 2.5 && memory <= 2,
      );
    },
  },
  'A 600 MB report of logs': {
    prepare: () =>
      report('logs.xml', 10_000, { log: '12:00:00.000 can0 123#DEADBEEF ok &lt;rx&gt; 8 B\n'.repeat(1300) }),
    judge: (args) => memory(args, 300),
  },
  'A 500 MB output.xml': {
    prepare() {
      writeRobotOutput(at('output.xml'), 50_000);
      return converting('output.xml');
    },
    judge: (args) => memory(args, 200),
  },
  'Comparing 100,000 tests': {
    prepare() {
      writeDocs(at('compared'), 15_000);
      const run = (name, nameOf) => [...report(name, 100_000, { nameOf }), '--docs', 'compared'];
      measure(1, [ours(...run('base.xml', linkedName(5000)), '--results-file', 'base.json')]);
      return run('head.xml', (index) => linkedName(5000)(index % 100 === 0 ? index + 100_001 : index));
    },
    judge: (args) => slowDown(ours(...args, '--baseline', 'base.json'), ours(...args), 2),
  },
  'Comparing 5,000 repeats of a test': {
    prepare() {
      writeDocs(at('repeats'), 300, ['RQT']);
      writeRepeats(at('passing.xml'), 5000, '<properties><property name="verifies" value="RQT-1"/></properties>');
      writeRepeats(at('skipping.xml'), 5000, '<skipped/>');
      measure(1, [ours(...converting('passing.xml'), '--docs', 'repeats', '--results-file', 'repeats.json')]);
      return [...converting('skipping.xml'), '--docs', 'repeats', '--baseline', 'repeats.json'];
    },
    judge: (args) => slowDown(ours(...args), ours(...args.slice(0, -2)), 2),
  },
  'A chain of 1,200 that loses its tests': {
    prepare() {
      writeChain(at('chain'), 1200);
      const before = report('chain.xml', 1200, { linkOf: (index) => `RQT-${index}` });
      measure(1, [ours(...before, '--docs', 'chain', '--results-file', 'chain.json')]);
      return [
        ...report('other.xml', 1, { first: 5001 }),
        '--docs',
        'chain',
        '--baseline',
        'chain.json',
        '--results-file',
        'lost.json',
      ];
    },
    judge(args) {
      const [own] = measure(3, [ours(...args)]);
      const megabytes = statSync(at('lost.json')).size / 1e6;
      return row(own, undefined, `a results file of ${megabytes.toFixed(1)} MB`, megabytes <= 5);
    },
  },
  'The HTML report of 100,000 tests': {
    prepare() {
      writeDocs(at('evidence'), 30_000, ['RQT']);
      const args = report('evidence.xml', 100_000, { nameOf: linkedName(10_000) });
      return [...args, '--docs', 'evidence', '--format', 'plain', '--html-report', 'evidence.html'];
    },
    async judge(args) {
      const [own] = measure(1, [ours(...args)]);
      const megabytes = statSync(at('evidence.html')).size / 1e6;
      const { ready, search } = await measurePage(at('evidence.html'));
      const result = `${megabytes.toFixed(0)} MB, ready in ${ready.toFixed(1)} s, a search in ${search.toFixed(2)} s`;
      return row(own, undefined, result, megabytes < 30 && ready < 3 && search < 0.3);
    },
  },
  'The HTML report of 500 requirements above 5,000 tests': {
    prepare() {
      writeFan(at('fan'), 500);
      return [...report('fan.xml', 5000, { linkOf: () => 'SWD-0' }), '--docs', 'fan', '--html-report', 'fan.html'];
    },
    judge: (args) => slowDown(ours(...args), ours(...args.slice(0, -2)), 2),
  },
  'Sphinx on 60 reports of 10 tests': {
    prepare() {
      for (let index = 0; index < 60; index++) report(`sixty/${index}.xml`, 10, { first: index * 10 });
      return ['-i', 'sixty', '--define-tests', '-o', 'apart/reports'];
    },
    judge(args) {
      for (const folder of ['apart', 'merged']) writeDocs(at(folder), 0);
      measure(1, [ours(...args), ours(...args, '-o', 'merged/all.rst')]);
      return slowDown(sphinx('html', 'apart'), sphinx('html', 'merged'), 2);
    },
  },
  '50 MB of C++ tests': {
    prepare: () => withSources(1000),
    judge(args) {
      const [own] = measure(3, [ours(...args)]);
      const bytes = readdirSync(at('cpp1000')).reduce((sum, name) => sum + statSync(at(`cpp1000/${name}`)).size, 0);
      const speed = bytes / 1e6 / own.seconds;
      return row(own, undefined, `${speed.toFixed(1)} MB a second`, speed >= 5 && bytes >= 50e6);
    },
  },
  'status among 100,000 files': {
    folder: 'repository',
    prepare() {
      writeBulk(at('repository'), 100_000);
      writeDocs(at('repository/docs'), 3000, ['RQT']);
      writeCppTests(at('repository/tests'), at('repository/build/unit.xml'), 30);
      for (const args of [['init'], ['add', '.']])
        execFileSync('git', args, { cwd: at('repository'), stdio: 'ignore' });
      return ['status'];
    },
    judge(args) {
      const inside = (command) => inFolder('repository', command);
      const told = ours(...args, '-i', 'build/unit.xml', '--docs', 'docs', '--tests', 'tests');
      const listing = [NODE, '-e', 'fs.readdirSync(".", { recursive: true, withFileTypes: true })'];
      const [own, other, list] = measure(7, [inside(ours(...args))], [inside(told)], [inside(listing)]);
      const most = 2 * other.seconds + list.seconds;
      return row(own, other, `${(own.seconds / most).toFixed(1)} of the time that is allowed`, own.seconds <= most);
    },
  },
  'C++ files, 1,000 and 100': growth(100, withSources),
  'Namesakes, 3,000 and 300': growth(300, (size) => {
    writeDocs(at('shared'), 300, ['RQT']);
    writeNamesakes(at(`namesakes${size}`), at(`namesakes${size}.xml`), size);
    return ['-i', `namesakes${size}.xml`, '--docs', 'shared', '--tests', `namesakes${size}`];
  }),
  'Tests, 200,000 and 20,000': growth(20_000, (size) => report(`tests${size}.xml`, size)),
  'Clashing IDs, 200,000 and 20,000': growth(20_000, (size) =>
    report(`clash${size}.xml`, size, { nameOf: (index) => `test[${index}.5]` }),
  ),
  'Items, 60,000 and 6,000': growth(6000, tracing),
  'item-link, 5,000 and 500': growth(500, (size) => {
    writeItemLinks(at(`links${size}`), size);
    return ['--docs', `links${size}`];
  }),
  'needextend, 5,000 and 500': growth(500, (size) => {
    writeExtends(at(`extends${size}`), size);
    return ['--docs', `extends${size}`];
  }),
  'Linked tests, 60,000 and 6,000': growth(6000, (size) => {
    writeDocs(at(`linked${size}`), size);
    const nameOf = (index) => `test[RQT-${index % (size / 3)} ${index}.5]`;
    return [...report(`linked${size}.xml`, size, { nameOf }), '--docs', `linked${size}`, '--define-tests'];
  }),
};

try {
  const version = (program) => execFileSync(program, ['--version'], { encoding: 'utf8' }).trim();
  console.log(`${cpus().length} cores of ${cpus()[0].model}; Node ${version(NODE)}; ${version(peer('python'))}\n`);
  console.log('| Work | xunit2rst | Beside | Result |\n| --- | --- | --- | --- |');
  for (const [name, { prepare, judge, folder }] of Object.entries(ROWS)) {
    if (!name.includes(process.argv[2] ?? '')) continue;
    const { cells, isMet } = OTHER_RELEASE ? besideRelease(prepare(), folder) : await judge(prepare());
    console.log(`| ${[name, ...cells].join(' | ')}${isMet ? '' : ': MISSES ITS TARGET'} |`);
    if (!isMet) process.exitCode = 1;
    // A later row would find the sources of this one.
    for (const entry of readdirSync(scratch)) rmSync(at(entry), { recursive: true });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
