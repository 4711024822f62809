// Links on one `pytest.param`, and how a report names the result of that parameter set.
import { memoized, partition } from '../../../base/collections.js';
import { escapeRegex } from '../../../base/text.js';
import type { PartFit } from '../../../model/linked-test.js';
import type { Annotations } from '../blocks/block.js';
import type { Outline } from '../blocks/outline.js';
import type { Range } from '../lexing/code.js';
import { addMarks } from '../links/labelled-values.js';
import type { TestPart } from '../source-test.js';

interface ParameterSet {
  range: Range;
  values: Range[];
  /** What its `id=` says. */
  id?: Range;
  /** Set if it has a comment, or a mark that states a link. */
  annotations?: Annotations;
}

/** One `parametrize`. An ID is absent where only a run could tell it. */
interface Axis {
  sets: ParameterSet[];
  ids: (string | undefined)[];
  /** What such a set is called if it is the member of an enum. */
  guesses: (string | undefined)[];
}

/** pytest writes these as they stand in the source. */
const PLAIN_VALUE = /^(-?(0|[1-9]\d*)(\.0|\.\d{0,3}[1-9])?|True|False|None)$/;
const MEMBER = /^[A-Z]\w*\.\w+$/;

export class ParameterSets {
  private readonly lists = new Map<string, number>();
  private readonly setsIn = memoized((bracket: number) => this.code.argumentsOf(bracket).map((one) => this.setOf(one)));

  constructor(private readonly code: Outline) {}

  /** Notes a list with a name, which a decorator may use. It gives the tokens whose marks are now taken. */
  define(name: string, value: number): Range[] {
    if (!this.isList(value)) return [];
    this.lists.set(name, value);
    return rangesOfLinked(this.setsIn(value));
  }

  /** The parameter sets with links among some decorators. */
  of(decorators: readonly number[]): { parts?: TestPart[]; taken: Range[] } {
    // The nearest decorator comes first in an ID.
    const axes = decorators
      .filter((mark) => this.code.word(mark) === 'parametrize')
      .map((mark) => this.axisOf(mark))
      .reverse();
    const parts = axes.flatMap((axis) =>
      axis.sets.flatMap(({ annotations, range }, index) => {
        if (!annotations) return [];
        const name = `[${axis.ids[index] ?? `${index + 1} of ${axis.sets.length}`}]`;
        return { name, line: this.code.at(range.first).line, annotations: [annotations], ...fitOf(axes, axis, index) };
      }),
    );
    return { parts: parts.length > 0 ? parts : undefined, taken: rangesOfLinked(axes.flatMap(({ sets }) => sets)) };
  }

  private axisOf(decorator: number): Axis {
    const { code } = this;
    const [, list, ...options] = code.argumentsOf(decorator + 1);
    const first = list && (this.keywordOf(list) ? list.first + 2 : list.first);
    const bracket =
      first !== undefined && list?.end === code.after(first) ? (this.lists.get(code.word(first)) ?? first) : -1;
    const sets = this.isList(bracket) ? this.setsIn(bracket) : [];
    const option = options.find((one) => this.keywordOf(one) === 'ids');
    const listedIds = option && this.isList(option.first + 2) ? code.argumentsOf(option.first + 2) : [];

    const ids = sets.map(({ id, values }, index) => {
      const parts = id ? [id] : option ? [listedIds[index]] : values;
      const texts = parts.map((part) => this.idOf(part));
      return texts.includes(undefined) ? undefined : texts.join('-');
    });
    // pytest numbers the IDs that repeat.
    const distinct = ids.map((id) => (ids.indexOf(id) === ids.lastIndexOf(id) ? id : undefined));
    const guesses = sets.map(({ values: [only, more] }) =>
      only && !more ? MEMBER.exec(code.textIn(only, 4))?.[0] : undefined,
    );
    return { sets, ids: distinct, guesses };
  }

  private setOf(range: Range): ParameterSet {
    const { code } = this;
    const set: ParameterSet = { range, values: this.isList(range.first) ? code.argumentsOf(range.first) : [range] };
    const annotations = (): Annotations => (set.annotations ??= code.addStray('on code'));
    for (const comment of code.claimCommentsOn(range)) annotations().comments.push(comment);
    const name = code.word(range.first) === 'pytest' ? range.first + 2 : range.first;
    if (code.word(name) !== 'param' || code.text(name + 1) !== '(') return set;

    const [options, values] = partition(code.argumentsOf(name + 1), (one) => this.keywordOf(one) !== '');
    const id = options.find((one) => this.keywordOf(one) === 'id');
    addMarks(code, range, annotations);
    return { ...set, values, id: id && { ...id, first: id.first + 2 } };
  }

  /** pytest escapes what is not plain ASCII. */
  private idOf(value: Range | undefined): string | undefined {
    const text = this.code.stringIn(value);
    if (text !== undefined) return /^[ -[\]-~]+$/.test(text) ? text : undefined;
    const written = value && this.code.textIn(value, 5);
    return written && PLAIN_VALUE.test(written) ? written : undefined;
  }

  private isList(index: number): boolean {
    return this.code.text(index) === '[' || this.code.text(index) === '(';
  }

  private keywordOf({ first }: Range): string {
    return this.code.text(first + 1) === '=' && this.code.text(first + 2) !== '=' ? this.code.word(first) : '';
  }
}

function rangesOfLinked(sets: readonly ParameterSet[]): Range[] {
  return sets.flatMap(({ annotations, range }) => (annotations ? range : []));
}

/** A set whose ID we cannot tell gets all the results that no other set claims, and needs as many as all such sets have. */
function fitOf(axes: readonly Axis[], axis: Axis, index: number): PartFit {
  const own = axis.ids[index];
  const guess = axis.guesses[index];
  const holds = (text: string, id: string | undefined): boolean =>
    id !== undefined && text.split(/[-[\]]/).includes(id);
  const unknown = axis.ids.filter((id) => id === undefined).length;
  const least = axes.reduce((product, one) => product * (one === axis ? unknown : Math.max(1, one.sets.length)), 1);
  return {
    isEnough: (names) =>
      own !== undefined || names.length >= least || names.some((name) => holds(name, guess) || !name.includes('[')),
    fitOf(suffix) {
      const written = /^\[(.*)\]/s.exec(suffix)?.[1];
      if (written === undefined) return 'whole';
      if (own === undefined && axis.guesses.some((one) => holds(written, one)))
        return holds(written, guess) ? 'own' : 'other';
      const named = idsNamedBy(written, axes, axis);
      if (own === undefined) return named.length === 0 ? 'own' : 'other';
      if (named.length === 0) return unknown > 0 ? 'other' : 'whole';
      return named.includes(own) ? 'own' : 'other';
    },
  };
}

/** An ID joins those of all axes with `-`. Fixtures with parameters add theirs, so the closest reading wins. */
function idsNamedBy(written: string, axes: readonly Axis[], axis: Axis): string[] {
  const anyOf = ({ ids }: Axis): string =>
    ids.length === 0 || ids.includes(undefined) ? '.*' : `(?:${ids.map((id) => escapeRegex(id ?? '')).join('|')})`;
  const patternWith = (id: string): string =>
    axes.map((one) => (one === axis ? escapeRegex(id) : anyOf(one))).join('-');
  const present = axis.ids.filter((id) => id !== undefined).filter((id) => `-${written}-`.includes(`-${id}-`));
  const exactly = present.filter((id) => new RegExp(`^${patternWith(id)}$`, 's').test(written));
  if (exactly.length > 0) return exactly;
  const within = present.filter((id) => new RegExp(`(^|-)${patternWith(id)}(-|$)`, 's').test(written));
  return within.filter((id) => !within.some((other) => other !== id && other.includes(id)));
}
