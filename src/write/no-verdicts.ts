/** A file that says this takes the place of an earlier run's, which would otherwise be published again. */
export const NO_VERDICTS =
  'There are no verdicts, because the docs or the rules could not be used. The log of the run says why.';
