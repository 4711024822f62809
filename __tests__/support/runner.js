import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { ACTION, ROOT } from '../../scripts/project.js';
import { BASE_ENV, runAsync } from './processes.js';
import { workspace } from './workspace.js';

export const METADATA = parse(readFileSync(path.join(ROOT, 'action.yml'), 'utf8'));
export const TOKEN = 'ghs_0123456789abcdefghijTESTTOKEN';
export const SHA = 'a'.repeat(40);

/** Starts dist/index.js as a runner does: inputs and their defaults as variables, and files for what it gives back. */
export async function runAction(folder, inputs, { env = {}, event = {}, node = process.execPath } = {}) {
  const files = workspace({ output: '', summary: '', event: JSON.stringify(event) });
  const defaults = Object.entries(METADATA.inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = { ...Object.fromEntries(defaults), token: TOKEN, variant: '', upload: 'false', ...inputs };
  const result = await runAsync(node, [ACTION], {
    cwd: folder.root,
    env: {
      ...BASE_ENV,
      ...Object.fromEntries(
        Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]),
      ),
      GITHUB_WORKSPACE: folder.root,
      GITHUB_OUTPUT: files.at('output'),
      GITHUB_STEP_SUMMARY: files.at('summary'),
      GITHUB_EVENT_PATH: files.at('event'),
      GITHUB_EVENT_NAME: 'push',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_SHA: SHA,
      GITHUB_REPOSITORY: 'acme/brake',
      GITHUB_RUN_ID: '7',
      GITHUB_SERVER_URL: 'https://github.localhost',
      // No server can have port 0, which keeps a test that has no fake away from the real API.
      GITHUB_API_URL: 'http://127.0.0.1:0',
      RUNNER_TEMP: files.root,
      ...env,
    },
  });
  const outputs = [...files.read('output').matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2/gm)].map(([, name, , value]) => [
    name,
    value,
  ]);
  const commands = runnerCommands(`${result.stdout}\n${result.stderr}`);
  const named = (name) => commands.filter((command) => command.name === name);
  const texts = (name) =>
    named(name)
      .filter(({ title }) => !title)
      .map(({ message }) => message);
  return {
    ...result,
    outputs: Object.fromEntries(outputs),
    summary: files.read('summary'),
    commands,
    annotations: commands.filter(({ title }) => title),
    errors: texts('error'),
    warnings: texts('warning'),
    notices: texts('notice'),
  };
}

/** What the runner takes for commands: `::name::` after any white space, and else `##[name]` anywhere in a line. */
export function runnerCommands(log) {
  const unescape = (text) => text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
  return log.split(/[\r\n]/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)( .*?)?\](.*)$/s.exec(line) ?? [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s).slice(0, 2).map(unescape));
    return name && name !== 'debug' ? [{ name, message: unescape(message), ...Object.fromEntries(pairs) }] : [];
  });
}
