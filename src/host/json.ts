import { ContentError } from '../base/message.js';

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new ContentError('it is not JSON, or is cut short');
  }
}
