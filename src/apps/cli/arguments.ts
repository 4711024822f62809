import { append } from '../../base/collections.js';
import { UsageError } from '../../base/message.js';
import { nearestName } from '../../base/text.js';
import { optionNamed } from '../../config/table.js';
import { OptionValues } from '../../config/values.js';
import { type Flag, FLAGS } from './flags.js';

/**
 * The values of each flag, read as Python's argparse reads them. Node's `parseArgs` knows neither abbreviations nor
 * several values after one flag. Arguments that belong to no flag are added to `operands`, or else refused.
 */
export function parseArguments(argv: readonly string[], operands?: string[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  const rest = argv.toReversed();
  const hasValue = (): boolean => rest.length > 0 && !/^-[^\d\s]\S*$/.test(rest.at(-1) ?? '');

  function take(flag: Flag, attached: string | undefined): void {
    const isGivenNext = flag.value ? hasValue() : /^(true|false|yes|no)$/i.test(rest.at(-1) ?? '');
    const value = attached ?? (isGivenNext ? rest.pop() : flag.value ? undefined : 'true');
    if (value === undefined) throw new UsageError(`--${flag.name} needs a value: --${flag.name} ${flag.value}.`);
    const given = [value];
    while (flag.value?.endsWith('...') && hasValue()) given.push(rest.pop() ?? '');
    for (const one of flag.list === 'of all flags' ? given : [given.join('\n')]) append(values, flag.name, one);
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
    const others = rest.filter((argument) => argument !== '--all');
    return { subcommand, names, isForAll: rest.includes('--all'), flags: parseArguments(others, names) };
  }
  const position = rest[0]?.startsWith('-') ? -1 : 0;
  const hasSubject = subcommand === 'why' && rest.at(position)?.startsWith('-') === false;
  const names = hasSubject ? rest.splice(position, 1) : [];
  return { subcommand, names, flags: parseArguments(rest) };
}

/** Of a repeated flag the last counts, unless each is a line of a list. */
export function valuesOf(flags: ReadonlyMap<string, string[]>): OptionValues {
  return new OptionValues('command', (name) =>
    optionNamed(name)?.list === 'of all flags' ? flags.get(name)?.join('\n') : flags.get(name)?.at(-1),
  );
}

function longFlag(name: string): Flag {
  const candidates = FLAGS.filter((flag) => flag.name.startsWith(name) && name.startsWith(flag.shortestName ?? ''));
  const earlier = candidates.filter((flag) => flag.short || flag.keepsAbbreviations);
  const [only, other] = earlier.length > 0 ? earlier : candidates;
  const flag = candidates.find((candidate) => candidate.name === name) ?? (other ? undefined : only);
  if (flag) return flag;
  const choices = candidates.map((candidate) => `--${candidate.name}`).join(', ');
  if (only) throw new UsageError(`--${name} could mean ${choices}. Write it out.`);
  const names = FLAGS.map((candidate) => candidate.name);
  const meant = nearestName(name, names);
  throw new UsageError(`Unknown flag --${name}.${meant ? ` Did you mean --${meant}?` : ''}`);
}

function shortFlag(argument: string): Flag {
  const flag = FLAGS.find(({ short }) => short !== undefined && argument.startsWith(`-${short}`));
  if (flag) return flag;
  if (argument.startsWith('-')) throw new UsageError(`Unknown flag ${argument}.`);
  throw new UsageError(`Unexpected argument "${argument}". Give reports with --input.`);
}
