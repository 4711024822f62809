import path from 'node:path';
import { say } from '../base/message.js';
import { relativePath, sharedFolder } from '../files/paths.js';
import { idWordsOf, labelTester } from '../link/source-links.js';
import type { Vocabulary } from '../link/stated-links.js';
import type { Finding } from '../model/finding.js';
import type { Host } from '../options/host.js';
import { option } from '../options/mention.js';
import { holdsMarker, likelyTestFiles } from '../sources/unread-markers.js';
import { sourceReader } from '../sphinx/source-folder.js';

/** For a run without `tests`, whose tests reach no requirement: takes a bounded look for links in their sources. */
export function adviceOnTests(labels: readonly string[], vocabulary: Vocabulary, host: Host): Finding[] {
  const { workspace } = host;
  const [isLabel, read, words] = [labelTester(labels), sourceReader([], host), idWordsOf(vocabulary)];
  const withMarkers = likelyTestFiles(workspace).filter((file) => holdsMarker(file, read, isLabel, words));
  const [first] = withMarkers;
  if (!first) return [];
  const folder = relativePath(workspace, sharedFolder(withMarkers.map((file) => path.dirname(file))));
  const message = `No test reaches a requirement, but ${relativePath(workspace, first)} has links in its source.`;
  return [{ message, cure: say`Set ${option('tests', folder)} to read them.` }];
}
