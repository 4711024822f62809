// Checks a folder of reports against its expected.tsv (file, cases, passed, failed, skipped), and builds their RST in
// Sphinx. A row whose counts are "-" is a file that must be passed over.
// Usage: node scripts/check-corpus.js FOLDER
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { COMMAND, peer, ROOT } from './project.js';

const COUNTS = ['cases', 'passed', 'failed', 'skipped'];

const corpus = path.resolve(process.argv[2] ?? '.');
const [header, ...lines] = readFileSync(path.join(corpus, 'expected.tsv'), 'utf8').split(/\r?\n/).filter(Boolean);
const rows = lines.map((line) =>
  Object.fromEntries(header.split('\t').map((name, index) => [name, line.split('\t')[index]])),
);
const scratch = mkdtempSync(path.join(tmpdir(), 'xunit2rst-corpus-'));
const faults = [];

/** Converts all files in one run, and gives the reports of the results file. */
function convert(output, ...flags) {
  const resultsFile = path.join(scratch, 'results.json');
  const args = [COMMAND, ...flags, '-o', output, '--results-file', resultsFile, '-i', ...rows.map(({ file }) => file)];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: corpus, encoding: 'utf8' });
  if (status !== 0) faults.push(stderr);
  const { reports } = JSON.parse(readFileSync(resultsFile, 'utf8'));
  const ids = reports.flatMap(({ items }) => items.map(({ id }) => id));
  if (new Set(ids).size < ids.length) faults.push(`With ${flags.join(' ')}, a report ID occurs twice.`);
  return reports;
}

function checkCounts() {
  const reports = convert(path.join(scratch, 'each'), '-f');
  for (const row of rows) {
    const items = reports.find(({ inputs }) => inputs.includes(row.file))?.items;
    const countOf = (name) => items?.filter(({ result }) => name === 'cases' || result === name).length ?? '-';
    const [found, expected] = [COUNTS.map(countOf).join('/'), COUNTS.map((name) => row[name]).join('/')];
    if (found !== expected) faults.push(`${row.file}: ${COUNTS.join('/')} are ${found}, not ${expected}.`);
  }
}

/** Stands in for the docs that the reports came with: the requirements that tests name, and the labels in content. */
function defineTheRest(file) {
  const rst = readFileSync(file, 'utf8');
  const ids = new Set([...rst.matchAll(/^ {4}:validates: (.*)/gm)].flatMap(([, list]) => list.split(' ')));
  const labels = new Set([...rst.matchAll(/^ {4}\S.*:ref:`(?:.*<)?([^`>]+)/gm)].map(([, label]) => label));
  const lines = [
    ...[...labels].map((label) => `.. _${label}:`),
    'Requirements\n============',
    ...[...ids].map((id) => `.. item:: ${id}`),
  ];
  appendFileSync(file, `\n${lines.join('\n\n')}\n`);
}

/** As one document, because Sphinx works out each document's matrix over the items of all of them. */
function checkBuild(flags) {
  const docs = path.join(scratch, flags);
  mkdirSync(path.join(docs, '_static'), { recursive: true });
  cpSync(path.join(ROOT, 'examples/window-lift/docs/conf.py'), path.join(docs, 'conf.py'));
  convert(path.join(docs, 'index.rst'), flags, '--define-tests');
  defineTheRest(path.join(docs, 'index.rst'));
  const args = ['-W', '--keep-going', '-q', docs, path.join(scratch, `built${flags}`)];
  const { status, stderr, error } = spawnSync(peer('sphinx-build'), args, { encoding: 'utf8' });
  if (status !== 0) faults.push(`With ${flags}, Sphinx says: ${error?.message ?? stderr}`);
}

try {
  checkCounts();
  checkBuild('-f');
  checkBuild('-sf');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
console.log(faults.join('\n') || `All ${rows.length} files have the right counts and unique IDs, and build in Sphinx.`);
process.exitCode = faults.length > 0 ? 1 : 0;
