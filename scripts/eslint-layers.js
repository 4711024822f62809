// An ESLint rule that keeps the imports of src/ in one direction. Types and dynamic imports count too.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';
import { ROOT } from './project.js';

const SOURCE = path.join(ROOT, 'src');
/** From the bottom up. Each may import only from the rows before its own. */
const LAYERS = [['base'], ['model'], ['host'], ['config'], ['read', 'core'], ['assess'], ['write'], ['apps']];
/** The core is pure: it knows no file, no option and no library. */
const OPEN_TO_CORE = ['core', 'model', 'base'];
/** The list of extensions, and the writers of an extension's own format. */
const MAY_NAME_A_DIALECT = ['read/docs/extensions.ts', 'write/trace-export.ts'];

const nameOf = (file) => path.relative(SOURCE, file).split(path.sep).join('/');
const folderOf = (name) => name.split('/')[0];
const layerOf = (name) => LAYERS.findIndex((row) => row.includes(folderOf(name)));
const dialectOf = (name) => /^read\/docs\/(?!sphinx|graph)([^/]+)\//.exec(name)?.[1];
const frontEndOf = (name) => /^apps\/([^/]+)\//.exec(name)?.[1];
const resolve = (from, specifier) => path.resolve(path.dirname(from), specifier.replace(/\.js$/, '.ts'));

const knownImports = new Map();

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (knownImports.get(file)?.text !== text) {
    const specifiers = typescript.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    const files = specifiers.filter((name) => name.startsWith('.')).map((name) => resolve(file, name));
    knownImports.set(file, { text, files });
  }
  return knownImports.get(file).files;
}

/** Only files of one layer can form a cycle that the order of the layers does not already forbid. */
function leadsBack(start, goal) {
  const reached = new Set([start]);
  for (const file of reached) {
    if (layerOf(nameOf(file)) === layerOf(nameOf(goal))) importsOf(file).forEach((next) => reached.add(next));
  }
  return reached.has(goal);
}

function faultOf(importer, imported) {
  const [from, to] = [importer, imported].map(nameOf);
  if (folderOf(from) !== folderOf(to) && layerOf(to) >= layerOf(from))
    return `${to} does not lie in a layer below ${from}.`;
  if (folderOf(from) === 'core' && !OPEN_TO_CORE.includes(folderOf(to))) return `The core may not know ${to}.`;
  if (frontEndOf(to) && frontEndOf(to) !== frontEndOf(from)) return `${to} belongs to one front end.`;
  if (dialectOf(to) && dialectOf(to) !== dialectOf(from) && !MAY_NAME_A_DIALECT.includes(from))
    return `${to} belongs to one dialect. Ask through read/docs/dialect.ts.`;
  return leadsBack(imported, importer) ? `Importing ${to} closes a cycle.` : undefined;
}

export default {
  create(context) {
    function check({ source }) {
      const specifier = source?.value ?? '';
      const message = specifier.startsWith('.') && faultOf(context.filename, resolve(context.filename, specifier));
      if (message) context.report({ node: source, message });
    }
    return {
      Program(node) {
        if (layerOf(nameOf(context.filename)) < 0)
          context.report({ node, message: 'This file is in no layer. Move it, or add its folder to LAYERS.' });
      },
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};
