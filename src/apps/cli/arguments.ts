import { append } from '../../base/collections.js';
import { UsageError } from '../../base/errors.js';
import { nearestName } from '../../base/nearest.js';
import type { Option } from '../../config/table.js';
import { OptionValues } from '../../config/values.js';
import { FLAGS } from './flags.js';

/** The flags of mlx.xunit2rst that have no short form, and then ours whose abbreviations a later flag would share. */
const INHERITED = ['only', 'suffix', 'trim-suffix', 'unit-or-integration', 'links', 'conf', 'min-verified', 'baseline'];

/**
 * The values of each flag, read as Python's argparse reads them. Node's `parseArgs` knows neither abbreviations nor
 * several values after one flag. Arguments that belong to no flag are added to `operands`, or else refused.
 */
export function parseArguments(argv: readonly string[], operands?: string[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  const rest = argv.toReversed();
  const hasValue = (): boolean => rest.length > 0 && !/^-[^\d\s]\S*$/.test(rest.at(-1) ?? '');

  function take(flag: Option, attached: string | undefined): void {
    const isGivenNext = flag.value ? hasValue() : /^(true|false|yes|no)$/i.test(rest.at(-1) ?? '');
    const value = attached ?? (isGivenNext ? rest.pop() : flag.value ? undefined : 'true');
    if (value === undefined) throw new UsageError(`--${flag.name} needs a value: --${flag.name} ${flag.value}.`);
    const more = [];
    while (['docs', 'tests'].includes(flag.name) && hasValue()) more.push(rest.pop());
    append(values, flag.name, [value, ...more].join('\n'));
    if (flag.name === 'input' && hasValue()) take(flag, undefined);
  }

  for (let argument = rest.pop(); argument !== undefined; argument = rest.pop()) {
    const [, long, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
    const negated = FLAGS.find((flag) => !flag.value && argument === `--no-${flag.name}`);
    if (negated) take(negated, 'false');
    else if (long) take(longFlag(long), attached);
    else if (operands && !argument.startsWith('-')) operands.push(argument);
    else {
      const flag = shortFlag(argument);
      const tail = argument.slice(2);
      const isCluster = !flag.value && tail !== '' && !tail.startsWith('=');
      if (isCluster) rest.push(`-${tail}`);
      take(flag, tail === '' || isCluster ? undefined : tail.replace(/^=/, ''));
    }
  }
  return values;
}

const SUBCOMMANDS = ['status', 'why', 'confirm', 'init'] as const;

export interface Invocation {
  subcommand?: (typeof SUBCOMMANDS)[number];
  /** What `why` is asked about, or the IDs that `confirm` is given. */
  names: string[];
  /** Set by `confirm --all`. It is no flag of its own, so that abbreviations such as `--a` keep their meaning. */
  isForAll?: boolean;
  flags: Map<string, string[]>;
}

/** A first argument that is no flag is a subcommand. */
export function parseInvocation(argv: readonly string[]): Invocation {
  const [first = '-', ...rest] = argv;
  if (first.startsWith('-')) return { names: [], flags: parseArguments(argv) };
  const subcommand = SUBCOMMANDS.find((name) => name === first);
  if (!subcommand) {
    const meant = nearestName(first, SUBCOMMANDS, 2);
    throw new UsageError(
      `Unexpected argument "${first}". ${meant ? `Did you mean ${meant}?` : 'Give reports with --input.'}`,
    );
  }
  if (subcommand === 'confirm') {
    const names: string[] = [];
    const flags = parseArguments(
      rest.filter((argument) => argument !== '--all'),
      names,
    );
    return { subcommand, names, isForAll: rest.includes('--all'), flags };
  }
  const position = rest[0]?.startsWith('-') ? -1 : 0;
  const hasSubject = subcommand === 'why' && rest.at(position)?.startsWith('-') === false;
  const names = hasSubject ? rest.splice(position, 1) : [];
  return { subcommand, names, flags: parseArguments(rest) };
}

/** Of a repeated flag the last counts, but each `--input`, `--tests`, `--accept-gaps` and `--tested-build` is one line. */
export function valuesOf(flags: ReadonlyMap<string, string[]>): OptionValues {
  return new OptionValues('command', (name) =>
    ['input', 'tests', 'accept-gaps', 'tested-build'].includes(name)
      ? flags.get(name)?.join('\n')
      : flags.get(name)?.at(-1),
  );
}

function longFlag(name: string): Option {
  const candidates = FLAGS.filter((flag) => flag.name.startsWith(name));
  const inherited = candidates.filter((flag) => flag.short || INHERITED.includes(flag.name));
  const [only, other] = inherited.length > 0 ? inherited : candidates;
  const flag = candidates.find((candidate) => candidate.name === name) ?? (other ? undefined : only);
  if (flag) return flag;
  const choices = candidates.map((candidate) => `--${candidate.name}`).join(', ');
  if (only) throw new UsageError(`--${name} could mean ${choices}. Write it out.`);
  const meant = nearestName(
    name,
    FLAGS.map((candidate) => candidate.name),
  );
  throw new UsageError(`Unknown flag --${name}.${meant ? ` Did you mean --${meant}?` : ''}`);
}

function shortFlag(argument: string): Option {
  const flag = FLAGS.find(({ short }) => short !== undefined && argument.startsWith(`-${short}`));
  if (flag) return flag;
  throw new UsageError(
    argument.startsWith('-')
      ? `Unknown flag ${argument}.`
      : `Unexpected argument "${argument}". Give reports with --input.`,
  );
}
