// Checks the JSON of stored files. Only their readers import this, which spares other runs loading the library.
import * as v from 'valibot';
import { isRecord } from '../base/collections.js';

/** Unlike `v.record`, this keeps the keys `constructor` and `prototype`, which are fair names of an item or attribute. */
export function mappingOf<Value>(shape: v.GenericSchema<Value>): v.GenericSchema<Record<string, Value>> {
  return v.custom((mapping) => isRecord(mapping) && Object.values(mapping).every((value) => v.is(shape, value)));
}

/** Nothing, unless the text is JSON of that shape. */
export function parseJsonAs<Value>(shape: v.GenericSchema<unknown, Value>, text: string): Value | undefined {
  const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), shape), text);
  return success ? output : undefined;
}
