import { allOf, firstAnswer, lazily, memoized, NONE, partition } from '../../../base/collections.js';
import { languageOf } from '../../../model/language.js';
import { labelKey, leadsTo, type Link, statedLink, strongestLinks, type Vocabulary } from '../../../model/link.js';
import type { Labels, LinkedTest } from '../../../model/linked-test.js';
import { idsIn, RobotTags } from '../../../model/named-ids.js';
import type { Place } from '../../../model/place.js';
import type { Annotations } from '../blocks/block.js';
import type { FileNotes, IsLabel } from '../source-test.js';
import { formOf, IdWords } from './id-words.js';
import { type Marker, markersIn } from './markers.js';

/** What the source of a test says that it verifies. */
type StatedInSource = Pick<LinkedTest, 'links' | 'computedAt' | 'unknownLabels' | 'defines'>;

/** One place that states links. */
export interface Statement extends Labels {
  links: Link[];
  scope?: Marker['scope'];
  /** Whether the code records it when it runs, so that a report may have it too. */
  isRecorded?: boolean;
  /** Whether it is an item that a comment defines. */
  isDefinition?: boolean;
}

interface Written extends Omit<StatedInSource, 'links' | 'defines'> {
  statements: readonly Statement[];
}

/** These say that something is related, or still to do. */
const NEVER_A_LINK = new Set(['see', 'sa', 'ref', 'brief', 'note', 'todo', 'fixme']);
const NOTHING: Written = { statements: NONE, unknownLabels: NONE };

/** Reads the links out of what is written in the sources. */
export class SourceLinks {
  readonly words: IdWords;
  private readonly readOnce = memoized((annotations: Annotations) => this.read(annotations));
  private readonly robotTags: RobotTags;
  private readonly farReaching: Map<string, Statement[]>;
  private readonly formsOfIds = lazily(() => new Set(this.clearIds().map(formOf)));

  constructor(
    private readonly notes: readonly FileNotes[],
    private readonly isLabel: IsLabel,
    private readonly vocabulary: Vocabulary,
    isTestFile: (file: string) => boolean,
  ) {
    this.words = new IdWords(vocabulary);
    this.robotTags = new RobotTags(vocabulary.handwritten);
    const withScope = ({ file, withOwnScope }: FileNotes): Statement[] =>
      this.markersOf(withOwnScope).flatMap((marker) => (marker.scope ? this.statementOf(marker, file) : []));
    this.farReaching = new Map(
      notes.map((ofFile) => [ofFile.file, [...withScope(ofFile), ...this.needsAtTop(ofFile, isTestFile)]]),
    );
  }

  of(annotations: readonly Annotations[], place: Place): StatedInSource {
    const parts = annotations.map((one) => this.writtenIn(one)).filter((part) => part !== NOTHING);
    const statements = this.statementsOf(annotations, place);
    const links = strongestLinks(allOf(statements, (statement) => statement.links));
    const defines = statements.flatMap(({ isDefinition, ids }) => (isDefinition ? ids : []));
    const addsALink = ({ ids }: Labels): boolean => ids.some((id) => !leadsTo(links, id));
    const unknownLabels = allOf(parts, (part) => part.unknownLabels).filter(addsALink);
    const computedAt = firstAnswer(parts, (part) => part.computedAt);
    return {
      links,
      computedAt,
      defines: defines.length > 0 ? defines : NONE,
      unknownLabels: unknownLabels.length > 0 ? unknownLabels : NONE,
    };
  }

  /** All that counts for a test. The same place always gives the same object. */
  statementsOf(annotations: readonly Annotations[], place: Place): Statement[] {
    const statements = this.reaching(place);
    for (const one of annotations.toReversed()) statements.unshift(...this.statementsIn(one));
    return statements;
  }

  statementsIn(annotations: Annotations): readonly Statement[] {
    return this.writtenIn(annotations).statements;
  }

  /** StrictDoc's markers for a whole file, or for a range of its lines. */
  farReachingIn(file: string): Statement[] {
    return (this.farReaching.get(file) ?? []).filter(({ scope }) => scope !== 'range_end');
  }

  private writtenIn(annotations: Annotations): Written {
    const { comments, labelled, tags } = annotations;
    return comments.length + labelled.length + tags.length === 0 ? NOTHING : this.readOnce(annotations);
  }

  private read({ file, isOfFile, comments, labelled, tags }: Annotations): Written {
    const { words } = this;
    const markers = this.markersOf(comments).filter(({ scope }) => !scope);
    const defined = isOfFile ? [] : this.definitionsIn(comments, file);
    // Most comments are prose.
    if (markers.length + defined.length + labelled.length + tags.length === 0) return NOTHING;
    const [linking, others] = partition(markers, ({ label }) => !label || this.isLabel(label));
    const inComments = linking.map((marker) => (marker.isInProse ? this.withoutProse(marker) : marker));
    const inCode = labelled.map(({ label, values, line }) => {
      const ids = values.flatMap((value) => words.listIn(value).ids);
      return { ...this.statementOf({ label, ids, line }, file), isRecorded: true };
    });
    const ofTags = tags.map(({ text, line }) => ({ label: '', line, ids: this.idsOfTag(text, file) }));

    const computed = labelled.find(({ isComputed }) => isComputed);
    const mayBeMeant = ({ label, ids: [first = ''] }: Marker): boolean =>
      !NEVER_A_LINK.has(labelKey(label)) && !words.isKnown(label) && words.isKnown(first);
    const stated = (some: readonly Marker[]): Statement[] => some.map((marker) => this.statementOf(marker, file));
    return {
      statements: [...defined, ...stated(inComments), ...inCode, ...stated(ofTags)].filter(({ ids }) => ids.length > 0),
      computedAt: computed && { file, line: computed.line },
      unknownLabels: stated(others.filter(mayBeMeant)),
    };
  }

  private needsAtTop({ file, blocks: [first] }: FileNotes, isTestFile: (file: string) => boolean): Statement[] {
    const end = first ? Math.min(first.firstLine, first.annotations.comments[0]?.line ?? Infinity) : Infinity;
    return this.vocabulary.oneLineNeedsAbove(file, end, isTestFile(file)).map(({ id, line }) => ({
      ...this.statementOf({ label: '', line, ids: [id], scope: 'file' }, file),
      isDefinition: true,
    }));
  }

  private definitionsIn(comments: Annotations['comments'], file: string): Statement[] {
    const defined = allOf(comments, ({ line, lines }) => this.vocabulary.idsDefinedAt(file, line, line + lines.length));
    return defined.map(({ id, line }) => ({
      ...this.statementOf({ label: '', line, ids: [id] }, file),
      isDefinition: true,
    }));
  }

  private markersOf(comments: Annotations['comments']): Marker[] {
    return allOf(comments, (comment) => markersIn(comment, this.words, this.isLabel));
  }

  /** In `Tests UTF-8 names`, the second word is no ID, since no other ID has that form. */
  private withoutProse(marker: Marker): Marker {
    return { ...marker, ids: marker.ids.filter((id) => this.words.isKnown(id) || this.formsOfIds().has(formOf(id))) };
  }

  /** Without docs, only the other links tell what an ID looks like. */
  private clearIds(): string[] {
    if (this.vocabulary.handwritten.size > 0) return [...this.vocabulary.handwritten];
    const all = this.notes.flatMap(({ ofFile, blocks }) => [ofFile, ...blocks.map(({ annotations }) => annotations)]);
    const clear = this.markersOf(all.flatMap(({ comments }) => comments)).filter(
      ({ label, isInProse }) => !isInProse && this.isLabel(label),
    );
    return clear.flatMap(({ ids }) => ids);
  }

  private idsOfTag(tag: string, file: string): string[] {
    const named = idsIn(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
    if (languageOf(file) === 'robot')
      return [this.robotTags.idOf(tag) ?? named.map((id) => this.robotTags.spelled(id))].flat();
    return [this.words.definedId(tag) ?? named].flat();
  }

  private reaching({ file, line }: Place): Statement[] {
    const all = this.farReaching.get(file) ?? [];
    function reaches({ scope, ids, place: { line: start } }: Statement): boolean {
      const endsBefore = (end: Statement): boolean =>
        end.scope === 'range_end' && start < end.place.line && end.place.line < line && String(end.ids) === String(ids);
      return scope === 'file' || (scope === 'range_start' && start < line && !all.some(endsBefore));
    }
    return all.filter(reaches);
  }

  private statementOf({ label, ids, line, scope }: Marker, file: string): Statement {
    const place = { file, line };
    const links = ids.map((id) => ({ ...statedLink(id, label, 'source', this.vocabulary), place }));
    return { label, ids, place, links, scope };
  }
}

export function labelTester(labels: readonly string[]): IsLabel {
  const keys = new Set(labels.map(labelKey));
  return (word) => word.length < 100 && keys.has(labelKey(word));
}
