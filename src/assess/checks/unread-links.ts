import path from 'node:path';
import { say } from '../../base/message.js';
import { option } from '../../config/mention.js';
import type { Host } from '../../host/host.js';
import { relativePath, sharedFolder } from '../../host/paths.js';
import type { Vocabulary } from '../../model/link.js';
import type { Notice } from '../../model/notice.js';
import { sourceReader } from '../../read/docs/sphinx/source-folder.js';
import { idWordsOf, labelTester } from '../../read/sources/source-links.js';
import { holdsMarker, likelyTestFiles } from '../../read/sources/unread-markers.js';

/** For a run without `tests`, whose tests reach no requirement: takes a bounded look for links in their sources. */
export function adviceOnTests(labels: readonly string[], vocabulary: Vocabulary, host: Host): Notice[] {
  const { workspace } = host;
  const isLabel = labelTester(labels);
  const read = sourceReader([], host);
  const words = idWordsOf(vocabulary);
  const withMarkers = likelyTestFiles(workspace).filter((file) => holdsMarker(file, read, isLabel, words));
  const [first] = withMarkers;
  if (!first) return [];
  const folder = relativePath(workspace, sharedFolder(withMarkers.map((file) => path.dirname(file))));
  const message = `No test reaches a requirement, but ${relativePath(workspace, first)} has links in its source.`;
  return [{ message, cure: say`Set ${option('tests', folder)} to read them.` }];
}
