import { capitalized } from '../../../base/text.js';
import { adviceToAdd, type Dialect, type DialectItems, type Project } from '../dialect.js';
import { acceptedEntries } from '../sphinx/sphinx-document.js';
import { missingFrom, shownAttributes, upstreamValues } from './derived.js';
import { readDoxConfig } from './dox-config.js';
import { addSpecifications, type DoxReading, UPSTREAM } from './references.js';
import { doxSignatures, isSpecification } from './specification.js';

const TYPO = /^\W*(spec|mod|interface|unit|srs)\W*$/;

export function openDialect({ values, folder, workspace, isLoaded, isAlone, shownPath }: Project): Dialect {
  const config = readDoxConfig(values, folder, workspace);
  return {
    syntax: () => ({
      signatures: doxSignatures(config),
      relations: isLoaded ? ['refs'] : [],
      roles: [],
      classes: Object.fromEntries(doxSignatures(config).map(([name]) => [`${capitalized(name)}Directive`, name])),
      faultOfComment: (line) =>
        isAlone && TYPO.test(line)
          ? `The comment "${line}" looks like a mistyped directive, which dox_trace refuses. Reword it.`
          : undefined,
    }),
    declarationOf: (entry) =>
      isSpecification(entry)
        ? { reference: { role: 'ref', target: entry.id.toLowerCase() }, ignoresCase: true }
        : undefined,
    build: (collection, documents) =>
      itemsFrom(addSpecifications(collection, acceptedEntries(documents), config, folder)),
    adviceOn() {
      // dox_trace appends to it, and crashes on Sphinx's default.
      const lacksProlog = values.isCertain('rst_prolog') && values.peek('rst_prolog') === undefined;
      const willCrash = lacksProlog && values.loads('dox_trace') && values.loadsAtMost(['dox_trace']);
      return adviceToAdd(willCrash ? ['rst_prolog = ""'] : [], shownPath);
    },
  };
}

function itemsFrom(reading: DoxReading): DialectItems | undefined {
  const { specifications, problems } = reading;
  if (specifications.size === 0) return undefined;
  return {
    problems,
    supports: () => [UPSTREAM],
    deadLinks: () => reading.deadLinks,
    roleOf({ id }) {
      const specification = specifications.get(id);
      if (specification?.isStruck) return 'withdrawn';
      return specification?.isInformative ? 'informative' : undefined;
    },
    attributesOf: (item) => (specifications.has(item.id) ? shownAttributes(item, reading) : undefined),
    inheritedAsil: ({ id }) => upstreamValues(id, 'asil', reading),
    missingInformation: () =>
      [...specifications]
        .map(([id, specification]): [string, string[]] => [id, missingFrom(specification, reading)])
        .filter(([, missing]) => missing.length > 0),
  };
}
