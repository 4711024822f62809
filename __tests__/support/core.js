import { spell } from '../../src/base/message.js';
import { parseArguments, valuesOf } from '../../src/apps/cli/arguments.js';
import { commandFinder } from '../../src/apps/cli/find-inputs.js';
import { gatherInputs } from '../../src/read/reports/inputs/input-files.js';
import { ItemModel } from '../../src/read/docs/item-model.js';
import { readSettings } from '../../src/config/settings.js';
import { remarksOn } from '../../src/write/words/model-words.js';
import { runPipeline } from '../../src/apps/pipeline.js';
import { completeOptions, searchIn } from '../../src/read/project/complete-options.js';
import { withProjectFile } from '../../src/read/project/open-project-file.js';
import { describeFinding, describeWithPaste } from '../../src/write/findings.js';
import { readResults } from '../../src/read/reports/read-results.js';
import { BASE_ENV } from './processes.js';
import { workspace } from './workspace.js';

const ignore = () => {};

/** Runs the core from its source, with the command's flags. Messages come as text; `outcome` has them as they are. */
export async function runCore(folder, args, host = {}) {
  const flags = parseArguments(Array.isArray(args) ? args : args.split(' ').filter(Boolean));
  const finder = commandFinder(flags.get('input') ?? [], folder.root);
  const stated = await withProjectFile(valuesOf(flags), folder.root, finder);
  const values = await completeOptions(stated, searchIn(folder.root, ignore, ignore));
  const settings = readSettings(values);
  const inputs = await gatherInputs(values, settings, folder.root, finder);
  const outcome = await runPipeline(inputs, settings, {
    workspace: folder.root,
    confined: false,
    makoEnvironment: BASE_ENV,
    secrets: [],
    secretValues: [],
    gatherFacts: () => ({ title: 'Tests', time: new Date(0) }),
    ...host,
  });
  const documents = outcome.rst?.documents ?? [];
  return {
    ...outcome,
    outcome,
    documents,
    items: documents.flatMap(({ items }) => items),
    warnings: outcome.warnings.map((warning) => describeWithPaste(warning)),
    causes: outcome.causes.map((cause) => describeFinding(cause)),
    remark: outcome.trace && (remarksOn(outcome.trace).join(' ') || undefined),
    gaps: outcome.gaps.map((gap) => ({ ...gap, message: spell(gap.message), text: describeFinding(gap) })),
    problems: outcome.trace?.problems.map((problem) => ({ ...problem, message: describeFinding(problem) })),
  };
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
  return readResults(chunks, { secrets, name, size: bytes.length, isNamed: true }).reports.flatMap(
    ({ tests }) => tests,
  );
}

export const resultsOf = (tests) => tests.map(({ name, result }) => `${name}: ${result}`);

/** The items of the docs, with their attributes and relations. */
export const modelOf = ({ project }) => new ItemModel(project.documents, project.docs.dialects, project.rules.roles);
