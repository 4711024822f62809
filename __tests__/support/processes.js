import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { COMMAND, peer, VENV_BIN } from '../../scripts/project.js';

/** Nothing else of the tests' own environment gets through: in CI it holds real tokens and addresses. */
export const BASE_ENV = {
  PATH: `${VENV_BIN}${path.delimiter}${process.env.PATH}`,
  SYSTEMROOT: process.env.SYSTEMROOT,
  PYTHONUTF8: '1',
  PYTHONDONTWRITEBYTECODE: '1',
};

export function runSync(program, args, { env, ...options } = {}) {
  if (program !== 'git') globalThis.beforeProgram?.();
  const result = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...BASE_ENV, ...env },
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

/** For a program that talks to a fake in this process, which must stay free to answer. */
export function runAsync(program, args, options) {
  globalThis.beforeProgram?.();
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, options);
    const output = { stdout: '', stderr: '' };
    for (const name of Object.keys(output))
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

/** The bundled command. Arguments come as a list, or as one string that is split at spaces. */
export function xunit2rst(folder, args, env) {
  return runSync(process.execPath, [COMMAND, ...(Array.isArray(args) ? args : args.split(' ').filter(Boolean))], {
    cwd: folder.root,
    env,
  });
}

export const runPeer = (name, args, folder, venv) => runSync(peer(name, venv), args, { cwd: folder.root });

/** Runs Python that reads `job` and sets `answer`. */
export function python(script, job, folder) {
  const program = `import json, sys\njob = json.load(sys.stdin)\n${script}\nprint()\njson.dump(answer, sys.stdout)`;
  const { status, stdout, stderr } = runSync(peer('python'), ['-c', program], {
    input: JSON.stringify(job),
    cwd: folder?.root,
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout.slice(stdout.lastIndexOf('\n')));
}

/** HTML from GitHub's own renderer. */
export function renderGfm(documents) {
  const script = `import cmarkgfm
answer = [cmarkgfm.github_flavored_markdown_to_html(text, options=cmarkgfm.cmark.Options.CMARK_OPT_UNSAFE) for text in job]`;
  return python(script, documents);
}

export function textOfHtml(html) {
  const entities = { lt: '<', gt: '>', quot: '"', amp: '&', '#39': "'" };
  return html.replace(/<[^>]*>/g, '').replace(/&(lt|gt|quot|amp|#39);/g, (_, name) => entities[name]);
}
