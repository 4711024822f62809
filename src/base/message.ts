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
