import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { capitalized, compareText, shortHash } from '../base/text.js';
import { pathKey, relativePath, statIfAny, stemOf } from '../files/paths.js';
import type { Settings } from '../options/settings.js';
import type { Variant } from '../options/variant.js';
import { collapseSpaces } from '../python/strings.js';
import type { InputFile } from './input-files.js';
import { itemsOf } from './make-items.js';
import type { ReportDocument, Source } from './report-item.js';
import { LABEL_INFIX } from './report-marks.js';

interface OutputPlace {
  path: string;
  isFile: boolean;
}

/** A path that exists keeps its kind. A new one is a file if it has an extension made of letters. */
export function outputPlace({ output, variant }: Settings, workspace: string): OutputPlace {
  const place = path.resolve(workspace, output);
  const existing = statIfAny(place);
  const isFile = existing ? !existing.isDirectory() : /[^/\\]\.\p{L}+$/u.test(output);
  return { path: isFile || !variant ? place : path.join(place, variant.slug), isFile };
}

/** Decides which runs go into which file, and names each document. */
export function planDocuments(
  sources: Source[],
  unreadable: InputFile[],
  place: OutputPlace,
  ofRun: Variant | undefined,
): ReportDocument[] {
  const pathFor = (input: InputFile): string =>
    place.isFile ? place.path : path.join(place.path, input.settings.groupFolder ?? '', `${stemOf(input.name)}.rst`);
  const missing = groupBy(unreadable, (input) => pathKey(pathFor(input)));

  // Inputs that differ only in their extension share a document.
  const documents = [...groupBy(sources, (source) => pathKey(pathFor(source.input)))].map(([key, group]) => {
    const [{ input, naming }] = group as [Source];
    const variant = place.isFile ? ofRun : input.settings.variant;
    const file = pathFor(input);
    const name = stemOf(path.basename(file)).replace(/_report$/, '');
    return {
      path: file,
      label: labelFrom(`${naming.type}${LABEL_INFIX}${name}${variant ? `_${variant.slug}` : ''}`),
      title: `${capitalized(naming.type)} Test Report for ${name}${variant ? ` (${variant.text})` : ''}`,
      sources: group,
      items: group.flatMap(itemsOf),
      missing: missing.get(key) ?? [],
    };
  });
  separateLabels(documents, place.path);
  return documents.sort((left, right) => compareText(left.path, right.path));
}

function labelFrom(text: string): string {
  return text.replace(/[`\\\x00-\x1f\x85\u2028\u2029]|:(?= |$)| $/g, '_');
}

/** Documents that would share a label get their folder added, and if that does not help, a hash of their path. */
function separateLabels(documents: ReportDocument[], root: string): void {
  const clashing = (): ReportDocument[] =>
    [...groupBy(documents, ({ label }) => collapseSpaces(label).toLowerCase()).values()]
      .filter((group) => group.length > 1)
      .flat();
  for (const document of clashing()) {
    const folder = relativePath(root, path.dirname(document.path));
    if (folder !== '.') document.label += labelFrom(`_${folder.replaceAll('/', '_')}`);
  }
  for (const document of clashing()) document.label += `_${shortHash(relativePath(root, document.path)).toLowerCase()}`;
}
