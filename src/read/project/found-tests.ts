import type { OptionValues } from '../../config/values.js';

/**
 * A run that judges reports must know the links in the sources of their tests, so it searches for those unless it is
 * told. `say` gets one line on what was found.
 */
export async function withFoundTests(
  values: OptionValues,
  workspace: string,
  say: (line: string) => void,
  onProgress: (activity: string) => void = () => undefined,
): Promise<OptionValues> {
  const hasReports = values.isGiven('input') || values.isGiven('input-groups');
  if (!hasReports || !values.isGiven('docs') || values.isGiven('tests')) return values;
  // A plain conversion is spared loading the search.
  const { describeFound, withDiscovery } = await import('./with-discovery.js');
  const discovered = withDiscovery(values, workspace, onProgress);
  if (discovered.found.tests?.length) say(describeFound(discovered) ?? '');
  return discovered.values;
}
