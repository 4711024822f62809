import { groupBy } from '../../base/collections.js';
import { MAX_DEPTH } from '../../host/limits.js';
import { segmentsOf, sharedStart } from '../../host/paths.js';
import type { Annotations } from './blocks/block.js';

/** A class of Python or Java, or a fixture of C++. */
export interface Inheriting {
  name: string;
  bases: string[];
  annotations: Annotations;
}

/** Gives a function that finds a class by its name alone: the one of the same file, or else the one that lies nearest. */
export function classFinder<Some extends Inheriting>(classes: readonly Some[]): (name: string, file: string) => Some[] {
  const byName = groupBy(classes, ({ name }) => name);
  const byNameAndFile = groupBy(classes, ({ name, annotations }) => `${name} ${annotations.file}`);
  return (name, file) => {
    const ofFile = byNameAndFile.get(`${name} ${file}`);
    if (ofFile) return ofFile;
    const folders = segmentsOf(file);
    const byNearness = groupBy(byName.get(name) ?? [], ({ annotations }) =>
      sharedStart(segmentsOf(annotations.file), folders),
    );
    const nearest = byNearness.get(Math.max(...byNearness.keys())) ?? [];
    return nearest.length === 1 ? nearest : [];
  };
}

/** A class and all that it inherits from, the nearest first. */
export function lineageOf<Some extends Inheriting>(start: Some, find: (name: string, file: string) => Some[]): Some[] {
  const lineage = new Set([start]);
  for (const { bases, annotations } of lineage) {
    for (const base of bases.flatMap((name) => find(name, annotations.file).slice(-1)))
      if (lineage.size < MAX_DEPTH) lineage.add(base);
  }
  return [...lineage];
}

/** The classes that a class lies in, the nearest first. */
export function classesAround<Some extends { outer?: Some }>({ outer }: Some): Some[] {
  return outer ? [outer, ...classesAround(outer)] : [];
}

/** The methods that a class has, of its own or inherited. One that it overrides is not among them. */
export function methodsOf<Method extends { name: string }>(lineage: readonly { methods: Method[] }[]): Method[] {
  const seen = new Set<string>();
  return lineage.flatMap(({ methods }) => {
    const own = methods.filter(({ name }) => !seen.has(name));
    own.forEach(({ name }) => seen.add(name));
    return own;
  });
}
