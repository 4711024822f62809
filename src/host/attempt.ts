/** Gives nothing if the work throws. It is for a hint, and for a fault that a later step reports. */
export function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
