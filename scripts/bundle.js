// Bundles the action and the command into dist/. With --check, compares instead of writing.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';
import { ROOT } from './project.js';

const DIST = path.join(ROOT, 'dist');

async function bundle(entry, folder) {
  const options = { cache: false, quiet: true, target: 'es2022', license: 'licenses.txt' };
  const { code, assets } = await ncc(path.join(ROOT, 'src', entry), options).catch((error) => {
    // Left uncaught, the error would print ncc's own source, which is one line of 3 MB.
    console.error(error.message);
    process.exit(1);
  });
  const files = [['index.js', code], ...Object.entries(assets).map(([name, asset]) => [name, asset.source])];
  // Git stores these files with LF, whatever the packages in them use.
  return files.map(([name, text]) => [path.join(folder, name), String(text).replaceAll('\r\n', '\n')]);
}

const files = new Map([...(await bundle('apps/action/main.ts', '.')), ...(await bundle('apps/cli/main.ts', 'cli'))]);

if (process.argv.includes('--check')) {
  const present = existsSync(DIST) ? readdirSync(DIST, { recursive: true }) : [];
  const stored = new Map(
    present
      .filter((name) => statSync(path.join(DIST, name)).isFile())
      .map((name) => [name, readFileSync(path.join(DIST, name), 'utf8')]),
  );
  const differing = [...new Set([...files.keys(), ...stored.keys()])].filter(
    (name) => files.get(name) !== stored.get(name),
  );
  if (differing.length > 0) {
    console.error(`dist/ does not match the source (${differing.join(', ')}). Run "npm run bundle".`);
    process.exitCode = 1;
  }
} else {
  rmSync(DIST, { recursive: true, force: true });
  for (const [name, text] of files) {
    mkdirSync(path.dirname(path.join(DIST, name)), { recursive: true });
    writeFileSync(path.join(DIST, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
