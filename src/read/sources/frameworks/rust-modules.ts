// Which module of which program a Rust file is.
import path from 'node:path';
import { append } from '../../../base/collections.js';
import { pathKey, segmentsOf, stemOf } from '../../../host/paths.js';
import type { Annotations } from '../blocks/block.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import { nearestManifest } from '../manifest.js';

/** A `mod motor;`. */
export interface Declaration {
  file: string;
  /** The modules around it in that file. */
  within: string[];
  name: string;
  /** What its `#[path]` says. */
  statedPath?: string;
  annotations: Annotations[];
}

export interface Module {
  /** What a report may call its program. */
  homes: string[][];
  path: string[];
  /** What is written on the declarations that lead to it. */
  annotations: Annotations[];
}

const MOST_MODULES_OF_A_FILE = 50;

/** A file may be a module of several programs. One that no declaration names is judged by its folders. */
export function moduleFinder(declarations: readonly Declaration[]): (file: string) => Module[] {
  const byFile = new Map<string, Declaration[]>();
  for (const declaration of declarations)
    for (const file of filesOf(declaration)) append(byFile, pathKey(file), declaration);

  const known = new Map<string, Module[]>();
  return function modulesOf(file: string): Module[] {
    const found = known.get(file);
    if (found) return found;
    // This also ends a ring of declarations.
    const byFolders = [moduleByFolders(file)];
    known.set(file, byFolders);
    const declared = (byFile.get(pathKey(file)) ?? []).flatMap(({ file: parent, within, name, annotations }) =>
      modulesOf(parent).map((outer) => ({
        homes: outer.homes,
        path: [...outer.path, ...within, name],
        annotations: [...annotations, ...outer.annotations],
      })),
    );
    const modules = declared.length > 0 ? declared.slice(0, MOST_MODULES_OF_A_FILE) : byFolders;
    known.set(file, modules);
    return modules;
  };
}

/** The modules of `motor.rs` lie in `motor/`. Those of a `mod.rs`, and of a program's first file, lie beside it. */
function filesOf({ file, within, name, statedPath }: Declaration): string[] {
  const { dir, name: stem } = path.parse(file);
  const isRoot = /^(mod|lib|main)$/.test(stem) || /^(tests|bin|benches|examples)$/.test(path.basename(dir));
  const folder = path.join(isRoot ? dir : path.join(dir, stem), ...within);
  if (statedPath) return [path.resolve(within.length > 0 ? folder : dir, statedPath)];
  const folders = isRoot ? [folder, path.join(dir, stem, ...within)] : [folder];
  return folders.flatMap((one) => [path.join(one, `${name}.rs`), path.join(one, name, 'mod.rs')]);
}

function moduleByFolders(file: string): Module {
  const manifest = nearestManifest(file, 'Cargo.toml', /^\[package\][^]*?^name\s*=\s*"([^"]+)"/m);
  const segments = segmentsOf(stemOf(file));
  const isTop = (segment: string): boolean => segment === 'src' || segment === 'tests';
  const byName = segments.slice(0, -1).includes('src')
    ? segments.lastIndexOf('src', -2)
    : segments.slice(0, -1).findLastIndex(isTop);
  const ofManifest = manifest && segmentsOf(manifest.folder).length;
  const top = ofManifest && isTop(segments[ofManifest] ?? '') ? ofManifest : byName;
  const inside = top < 0 ? segments.slice(-1) : segments.slice(top + 1);
  if (inside[0] === 'bin') inside.shift();
  const target = segments[top] === 'tests' || segments[top + 1] === 'bin' ? inside.shift() : undefined;
  if (/^(lib|main|mod)$/.test(inside.at(-1) ?? '')) inside.pop();

  const crate = manifest?.name ?? UNKNOWN_PART;
  const homes = [target ? [crate, target] : [crate], [crate, 'bin', target ?? UNKNOWN_PART]];
  return { homes, path: inside, annotations: [] };
}
