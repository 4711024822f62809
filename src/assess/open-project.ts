import path from 'node:path';
import { withGeneratedIncludes } from '../read/docs/generated-pages.js';
import { holdsHandwrittenItems } from '../read/docs/handwritten.js';
import { ItemModel } from '../read/docs/item-model.js';
import { readDocs, requireItems } from '../read/docs/read-docs.js';
import { type Declarations, declarationsIn } from '../read/docs/spec.js';
import { classifyStoredReports, type StoredReports } from '../read/docs/stored-reports.js';
import { readTraceRules } from '../read/docs/trace-rules.js';
import { readLock } from '../read/stored/lock.js';
import type { TracedProject } from './assessment.js';
import type { Context } from './context.js';
import { snippetsIn } from './plan/plan.js';
import { supersededBy } from './plan/superseded.js';

/** The context of a run whose docs, rules and lock could be read. */
export interface OpenProject extends Context, TracedProject {
  stored: StoredReports;
  declared: Declarations;
  /** Of the docs alone, without this run's items. */
  model: ItemModel;
  /** The pages that this run writes. */
  outputs: string[];
}

/** Throws a `UserError` if the docs or the lock cannot be used. */
export async function openProject(context: Context): Promise<OpenProject> {
  const { plan, testFiles, settings, host } = context;
  const outputs = [
    ...(settings.writesRst ? plan.documents.map((document) => document.path) : []),
    ...(settings.traceReport ? [path.resolve(host.workspace, settings.traceReport)] : []),
  ];
  const replaced = outputs.filter((file) => !holdsHandwrittenItems(file));
  const asRead = await readDocs(settings, replaced, snippetsIn(plan), testFiles?.ofLanguages ?? [], host);
  const rules = readTraceRules(asRead);
  const docs = withGeneratedIncludes(asRead, rules.generatedPages);
  const stored = classifyStoredReports(docs, rules.storedReports, {
    settings,
    outputs,
    leftBehind: plan.leftBehind,
    testFiles: testFiles?.all ?? [],
    withoutSuperseded: supersededBy(context, docs),
  });
  const { documents } = stored;
  requireItems(docs, documents);
  return {
    ...context,
    docs,
    documents,
    rules,
    stored,
    declared: declarationsIn(documents, docs),
    model: new ItemModel(documents, docs.dialects, rules.roles),
    lock: settings.heedsLock ? await readLock(host) : undefined,
    outputs,
  };
}
