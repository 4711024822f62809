import { parseArguments, valuesOf } from '../../src/cli/arguments.js';
import { commandFinder } from '../../src/cli/find-inputs.js';
import { gatherInputs } from '../../src/items/input-files.js';
import { readSettings } from '../../src/options/settings.js';
import { runPipeline } from '../../src/pipeline.js';
import { readResults } from '../../src/results/read-results.js';
import { BASE_ENV } from './processes.js';
import { workspace } from './workspace.js';

/** Runs the core from its source, with the command's flags. */
export async function runCore(folder, args, host = {}) {
  const flags = parseArguments(Array.isArray(args) ? args : args.split(' ').filter(Boolean));
  const values = valuesOf(flags);
  const settings = readSettings(values);
  const inputs = await gatherInputs(
    values,
    settings,
    folder.root,
    commandFinder(flags.get('input') ?? [], folder.root),
  );
  const outcome = await runPipeline(inputs, settings, {
    workspace: folder.root,
    confined: false,
    makoEnvironment: BASE_ENV,
    secrets: [],
    describeRun: () => ({ title: 'Tests', time: new Date(0) }),
    ...host,
  });
  return { ...outcome, items: outcome.documents.flatMap(({ items }) => items) };
}

export async function convertXml(xml, flags = '', files = {}, host = {}) {
  const folder = workspace({ 'in.xml': xml, ...files });
  const outcome = await runCore(folder, `-i in.xml -o out.rst ${flags}`, host);
  return { ...outcome, folder, rst: folder.has('out.rst') ? folder.read('out.rst') : undefined };
}

/** The tests in some bytes, which arrive in chunks of the given size. */
export function readTests(content, { chunkSize = 65536, secrets = [], name = 'in.xml' } = {}) {
  const bytes = Buffer.from(content);
  function* chunks() {
    for (let start = 0; start < bytes.length; start += chunkSize) yield bytes.subarray(start, start + chunkSize);
  }
  return readResults(chunks, { secrets, name, size: bytes.length, isNamed: true }).runs.flatMap(({ tests }) => tests);
}

export const resultsOf = (tests) => tests.map(({ name, result }) => `${name}: ${result}`);
