import path from 'node:path';
import { type ReadingContext, readSnippet } from '../document-reader.js';
import { emptyDocument } from '../sphinx-document.js';
import { type Substitutions, substitutionsIn } from '../substitutions.js';
import type { ConfigValues } from './config-values.js';

/** The substitutions that conf.py gives every page, as far as its values are literal. */
export function sharedSubstitutions(values: ConfigValues, context: ReadingContext): Substitutions {
  const page = emptyDocument('conf.py', path.join(context.folder, 'conf.py'));
  for (const name of ['rst_prolog', 'rst_epilog']) {
    const text = values.peek(name);
    if (typeof text === 'string') readSnippet(page, context, text, 1);
  }
  const ofSphinx = { version: values.peek('version') ?? '', release: values.peek('release') ?? '' };
  return new Map([
    ...substitutionsIn(ofSphinx),
    ...substitutionsIn(values.peek('myst_substitutions')),
    ...page.substitutions,
  ]);
}
