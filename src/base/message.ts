// What we tell people, and the errors that carry it to them.

/** An option in a message. The command spells it as a flag, and the action as an input. */
export interface OptionMention {
  option: string;
  value?: string;
  /** Set for a gate that a message names in brackets, where quotes would only be noise. */
  isUnquoted?: boolean;
}

/** Text for people. Options are kept apart from the words, so text from a report is never taken for one. */
export type Message = string | readonly (string | OptionMention)[];

export type Spelling = (mention: OptionMention) => string;

/** A template whose values may mention options. */
export function say(words: TemplateStringsArray, ...values: (Message | number)[]): Message {
  return words.flatMap((word, index) => {
    const value = values[index] ?? '';
    return typeof value === 'object' ? [word, ...value] : word + value;
  });
}

/** As a workflow writes it, such as `"ids: qualified"`. */
export function asInput({ option, value, isUnquoted }: OptionMention): string {
  if (isUnquoted) return option;
  return value ? `"${option}: ${value}"` : `"${option}"`;
}

export function spell(message: Message, spelling: Spelling = asInput): string {
  if (typeof message === 'string') return message;
  return message.map((part) => (typeof part === 'string' ? part : spelling(part))).join('');
}

/** The sentences that are there, one after the other. */
export function joinSentences(sentences: readonly (Message | false | undefined)[]): Message {
  const present = sentences.filter((sentence): sentence is Message => Boolean(sentence));
  return present.flatMap((sentence, index) => (index > 0 ? [' ', sentence].flat() : sentence));
}

/** Changes the words of a message, and leaves its options alone. */
export function mapWords(message: Message, change: (words: string) => string): Message {
  if (typeof message === 'string') return change(message);
  return message.map((part) => (typeof part === 'string' ? change(part) : part));
}

/** A mistake that the user can mend. Its message is shown as it is, with no stack trace. */
export class UserError extends Error {
  /** The finding with its cure. */
  readonly said: Message;

  /** An error that may become a gap gives its cure apart, since `accept-gaps` must not search that. */
  constructor(
    readonly finding: Message,
    readonly cure?: Message,
  ) {
    const said = cure ? joinSentences([finding, cure]) : finding;
    super(spell(said));
    this.said = said;
  }
}

/** Docs that are there, and that cannot be read at all. Unlike a mistake in the settings, this is missing evidence. */
export class UnreadDocsError extends UserError {}

/** A wrong input or flag, found before any work starts. */
export class UsageError extends UserError {}

/** A fault inside a file. Whoever knows the file's name adds it with `located`. */
export class ContentError extends UserError {
  constructor(
    override readonly finding: string,
    override readonly cure?: string,
    readonly line?: number,
  ) {
    super(finding, cure);
  }

  located(file: string): string {
    return [this.findingIn(file), this.cure].filter(Boolean).join(' ');
  }

  findingIn(file: string): string {
    return `${file}${this.line === undefined ? '' : `:${this.line}`}: ${this.finding}`;
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'a part of the path is a file, not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

/** Says in words why a file operation failed, and rethrows any other kind of error. */
export function systemCause(error: unknown): string {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) throw error;
  return SYSTEM_CAUSES[code] ?? `the system reports ${code}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What a front end shows for an error that reached it. */
export function describeCrash(error: unknown): Message {
  if (error instanceof UserError) return error.said;
  return `This is a bug in xunit2rst; please report it. ${error instanceof Error ? error.stack : String(error)}`;
}

/** Why a file cannot be read, whether its content or the system is at fault. It has no full stop. */
export function causeOf(error: unknown): string {
  return error instanceof ContentError ? error.message.replace(/\.$/, '') : systemCause(error);
}
