import { firstAnswer, memoized, partition } from '../../base/collections.js';
import { languageOf } from '../../model/language.js';
import { labelKey, leadsTo, type Link, statedLink, strongestLinks, type Vocabulary } from '../../model/link.js';
import type { Labels, LinkedTest } from '../../model/linked-test.js';
import { idsIn, RobotTags } from '../../model/named-ids.js';
import type { Place } from '../../model/place.js';
import { IdWords } from './id-words.js';
import { type Marker, markersIn } from './markers.js';
import type { Annotations, FileNotes, IsLabel, SourceTest } from './source-test.js';

/** What the source of a test says that it verifies. */
type StatedInSource = Pick<LinkedTest, 'links' | 'computedAt' | 'unknownLabels'>;

/** These say that something is related, or still to do. */
const NEVER_A_LINK = new Set(['see', 'sa', 'ref', 'brief', 'note', 'todo', 'fixme']);

/** Reads the links out of what is written on tests. */
export class SourceLinks {
  readonly words: IdWords;
  private readonly ofAnnotations = memoized((annotations: Annotations) => this.read(annotations));
  private readonly robotTags: RobotTags;
  private readonly farReaching: Map<string, Marker[]>;

  constructor(
    notes: readonly FileNotes[],
    private readonly isLabel: IsLabel,
    private readonly vocabulary: Vocabulary,
  ) {
    this.words = idWordsOf(vocabulary);
    this.robotTags = new RobotTags(vocabulary.handwritten);
    const markersOf = ({ withOwnScope }: FileNotes): Marker[] =>
      withOwnScope.flatMap((comment) => markersIn(comment, this.words)).filter(({ scope }) => scope);
    this.farReaching = new Map(notes.map((ofFile) => [ofFile.file, markersOf(ofFile)]));
  }

  of(test: SourceTest): StatedInSource {
    const parts = test.annotations.map(this.ofAnnotations);
    const links = strongestLinks([...parts.flatMap((part) => part.links), ...this.reaching(test.place)]);
    const addsALink = ({ ids }: Labels): boolean => ids.some((id) => !leadsTo(links, id));
    const unknownLabels = parts.flatMap((part) => part.unknownLabels).filter(addsALink);
    return { links, computedAt: firstAnswer(parts, ({ computedAt }) => computedAt), unknownLabels };
  }

  /** The markers of a comment that would be links if it stood on a test. */
  linkingLabelsIn(comment: Annotations['comments'][number], file: string): Labels[] {
    const linking = markersIn(comment, this.words).filter((marker) => this.isLinking(marker));
    return linking.map((marker) => placed(marker, file));
  }

  private isLinking({ label, scope }: Marker): boolean {
    return !scope && (!label || this.isLabel(label));
  }

  private read({ file, isOfFile, comments, labelled, tags }: Annotations): StatedInSource {
    const { words, vocabulary } = this;
    const [linking, others] = partition(
      comments.flatMap((comment) => markersIn(comment, words)),
      (marker) => this.isLinking(marker),
    );
    const inCode = labelled.map(({ label, values, line }) => ({
      label,
      line,
      ids: values.flatMap((value) => words.listIn(value).ids),
    }));
    const ofTags = tags.map(({ text, line }) => ({ label: '', line, ids: this.idsOfTag(text, file) }));
    const defined = (isOfFile ? [] : comments)
      .flatMap(({ line, lines }) => vocabulary.idsDefinedAt(file, line, line + lines.length))
      .map(({ id, line }) => ({ label: '', line, ids: [id] }));

    const computed = labelled.find(({ isComputed }) => isComputed);
    const mayBeMeant = ({ label, scope, ids: [first = ''] }: Marker): boolean =>
      !scope && !NEVER_A_LINK.has(labelKey(label)) && !words.isKnown(label) && words.isKnown(first);
    return {
      links: [...defined, ...linking, ...inCode, ...ofTags].flatMap((marker) => this.linksOf(marker, file)),
      computedAt: computed && { file, line: computed.line },
      unknownLabels: others.filter(mayBeMeant).map((marker) => placed(marker, file)),
    };
  }

  private idsOfTag(tag: string, file: string): string[] {
    const named = idsIn(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
    if (languageOf(file) === 'robot')
      return [this.robotTags.idOf(tag) ?? named.map((id) => this.robotTags.spelled(id))].flat();
    return [this.words.definedId(tag) ?? named].flat();
  }

  /** StrictDoc's markers for a whole file, or for a range of its lines. */
  private reaching({ file, line }: Place): Link[] {
    const markers = this.farReaching.get(file) ?? [];
    function reaches({ scope, ids, line: start }: Marker): boolean {
      const endsBefore = (end: Marker): boolean =>
        end.scope === 'range_end' && start < end.line && end.line < line && String(end.ids) === String(ids);
      return scope === 'file' || (scope === 'range_start' && start < line && !markers.some(endsBefore));
    }
    return markers.filter(reaches).flatMap((marker) => this.linksOf(marker, file));
  }

  private linksOf({ label, ids, line }: Marker, file: string): Link[] {
    return ids.map((id) => ({ ...statedLink(id, label, 'source', this.vocabulary), place: { file, line } }));
  }
}

function placed({ label, ids, line }: Marker, file: string): Labels {
  return { label, ids, place: { file, line } };
}

export function labelTester(labels: readonly string[]): IsLabel {
  const keys = new Set(labels.map(labelKey));
  return (word) => word.length < 100 && keys.has(labelKey(word));
}

export function idWordsOf(vocabulary: Vocabulary): IdWords {
  return new IdWords(vocabulary);
}
