import path from 'node:path';
import type { Settings } from '../config/settings.js';
import { KnownItems } from '../core/link/known-items.js';
import type { Host } from '../host/host.js';
import { holdsHandwrittenItems } from '../read/docs/handwritten.js';
import { type Docs, readDocs, requireItems } from '../read/docs/read-docs.js';
import { readTraceRules, type TraceRules } from '../read/docs/trace-rules.js';
import { type Lock, readLock } from '../read/stored/lock.js';
import type { Unlinked } from './linking.js';
import { snippetsIn } from './plan/plan.js';
import { supersededBy } from './plan/superseded.js';
import { classifyStoredReports, type StoredReports } from './stored-reports.js';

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
