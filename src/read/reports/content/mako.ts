import { spawnSync } from 'node:child_process';
import * as v from 'valibot';
import { ContentError } from '../../../base/message.js';
import { parseJsonAs } from '../../../host/shape.js';

const TIME_LIMIT_SECONDS = 30;
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;
const NO_MAKO = 3;
/** The exit code of Windows' stand-in for a Python that is not installed. */
const WINDOWS_STAND_IN = 9009;

const RENDER = `
import sys
sys.path = [entry for entry in sys.path if entry]
import json, os, pathlib
try:
    from mako.template import Template
    from mako.exceptions import RichTraceback
except ImportError:
    sys.exit(${NO_MAKO})
job = json.loads(sys.stdin.buffer.read())
answer, sys.stdout = sys.stdout, sys.stderr
names = {name: value for name, value in os.environ.items() if name.isupper() and name not in ("UNDEFINED", "STOP_RENDERING")}
# Without a URI of its own, Mako makes one of the path, and refuses one that starts with "..".
try:
    template = Template(job["text"], filename=job["template"], uri="content")
    result = {"text": template.render(input_file=pathlib.Path(job["input"]), **names)}
except Exception as error:
    result = {"error": f"{type(error).__name__}: {error}", "line": getattr(error, "lineno", None) or RichTraceback().lineno}
json.dump(result, answer)
`;

const ANSWER = v.object({
  text: v.optional(v.string()),
  error: v.optional(v.string()),
  line: v.fallback(v.number(), 0),
});

interface MakoJob {
  text: string;
  /** The template's path and the report's, as seen from `cwd`. */
  template: string;
  input: string;
}

/** A template is Python, so real Mako renders it, in a child process. */
export function renderMako(job: MakoJob, cwd: string, env: NodeJS.ProcessEnv, seconds = TIME_LIMIT_SECONDS): string {
  for (const python of ['python3', 'python']) {
    const { status, stdout, error } = spawnSync(python, ['-c', RENDER], {
      cwd,
      env,
      input: JSON.stringify(job),
      stdio: ['pipe', 'pipe', 'ignore'],
      encoding: 'utf8',
      timeout: seconds * 1000,
      killSignal: 'SIGKILL',
      maxBuffer: MAX_OUTPUT_BYTES,
    });
    const { code } = (error ?? {}) as { code?: string };
    if (code === 'ENOENT' || status === NO_MAKO || status === WINDOWS_STAND_IN) continue;
    if (code === 'ETIMEDOUT') {
      throw new ContentError(
        `the template ran longer than the limit of ${seconds} seconds.`,
        'Look for an endless loop.',
      );
    }
    const { text, error: why = 'it ended Python, or gave more than 64 MB', line } = parseJsonAs(ANSWER, stdout) ?? {};
    if (text !== undefined) return text;
    throw new ContentError(`the template failed (${why}).`, 'Correct it.', line || undefined);
  }
  throw new ContentError('a Mako template needs Python and Mako.', 'Install it with "python3 -m pip install Mako".');
}
