import path from 'node:path';
import type { Lock } from '../model/lock.js';
import { holdsHandwrittenItems } from '../read/docs/handwritten.js';
import { ItemModel } from '../read/docs/item-model.js';
import { type Docs, readDocs, requireItems } from '../read/docs/read-docs.js';
import { type Declarations, declarationsIn } from '../read/docs/spec.js';
import { classifyStoredReports, type StoredReports } from '../read/docs/stored-reports.js';
import { readTraceRules, type TraceRules } from '../read/docs/trace-rules.js';
import { readLock } from '../read/stored/lock.js';
import type { Context } from './context.js';
import { snippetsIn } from './plan/plan.js';
import { supersededBy } from './plan/superseded.js';

/** The docs, the rules and the lock. */
export interface OpenProject {
  docs: Docs;
  rules: TraceRules;
  stored: StoredReports;
  declared: Declarations;
  /** Of the docs alone, without this run's items. */
  model: ItemModel;
  lock?: Lock;
  /** The pages that this run writes. */
  outputs: string[];
}

/** Throws a `UserError` if the docs or the lock cannot be used. */
export async function openProject({ plan, testFiles, settings, host }: Context): Promise<OpenProject> {
  const outputs = [
    ...(settings.writesRst ? plan.documents.map((document) => document.path) : []),
    ...(settings.traceReport ? [path.resolve(host.workspace, settings.traceReport)] : []),
  ];
  const replaced = outputs.filter((file) => !holdsHandwrittenItems(file));
  const docs = await readDocs(settings, replaced, snippetsIn(plan), testFiles?.ofLanguages ?? [], host);
  const rules = readTraceRules(docs);
  const withoutSuperseded = supersededBy(plan, docs, settings);
  const stored = classifyStoredReports(docs, rules.storedReports, settings, outputs, withoutSuperseded);
  requireItems(docs, stored.documents);
  return {
    docs,
    rules,
    stored,
    declared: declarationsIn(stored.documents, docs),
    model: new ItemModel(stored.documents, docs.dialects, rules.roles),
    lock: settings.heedsLock ? readLock(host) : undefined,
    outputs,
  };
}
