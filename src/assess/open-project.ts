import path from 'node:path';
import { holdsHandwrittenItems } from '../dialects/handwritten.js';
import { type Docs, readDocs, requireItems } from '../dialects/read-docs.js';
import { KnownItems } from '../link/known-items.js';
import { classifyStoredReports, type StoredReports } from '../link/stored-reports.js';
import { readTraceRules, type TraceRules } from '../link/trace-rules.js';
import type { Host } from '../options/host.js';
import type { Settings } from '../options/settings.js';
import { snippetsIn } from '../rst/plan.js';
import { supersededBy } from '../rst/superseded.js';
import { type Lock, readLock } from '../stored/lock.js';
import type { Unlinked } from './linking.js';

export interface OpenProject {
  docs: Docs;
  rules: TraceRules;
  stored: StoredReports;
  known: KnownItems;
  lock?: Lock;
  /** The pages that this run writes. */
  outputs: string[];
}

/** Reads the docs and the lock. Throws a `UserError` if they cannot be used. */
export async function openProject({ plan, testFiles }: Unlinked, settings: Settings, host: Host): Promise<OpenProject> {
  const outputs = [
    ...(settings.writesRst ? plan.documents.map((document) => document.path) : []),
    ...(settings.traceReport ? [path.resolve(host.workspace, settings.traceReport)] : []),
  ];
  const replaced = outputs.filter((file) => !holdsHandwrittenItems(file));
  const docs = await readDocs(settings, replaced, snippetsIn(plan), testFiles?.ofLanguages ?? [], host);
  const rules = readTraceRules(docs);
  const stored = classifyStoredReports(
    docs,
    rules.storedReports,
    settings,
    outputs,
    supersededBy(plan, docs, settings),
  );
  requireItems(docs, stored.documents);
  return {
    docs,
    rules,
    stored,
    known: new KnownItems(docs, stored.documents, rules.roles),
    lock: settings.heedsLock ? readLock(host) : undefined,
    outputs,
  };
}
