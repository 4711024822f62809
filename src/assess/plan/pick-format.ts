// Where the docs were only found, nobody has set them up for our items. So the run picks a format that they can build.
import { firstAnswer } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import type { Spec } from '../../model/item.js';
import type { OpenProject } from '../open-project.js';
import type { RstPlan } from './plan.js';
import { planBuild, writtenReportsOf } from './planned-items.js';

type Format = Settings['format'];

/** The items of the docs' own extension, unless Sphinx would have more to say of those than of plain tables. */
export async function pickFormat(plan: RstPlan, spec: Spec, project: OpenProject): Promise<Format> {
  const { docs, documents } = project;
  async function faultsWith(format: Format): Promise<number> {
    const settings = { ...project.settings, format };
    const written = writtenReportsOf(plan, settings);
    const advice = docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, written) ?? []);
    return advice.length + (await planBuild(plan, spec, { ...project, settings })).problems.length;
  }

  const own = firstAnswer(docs.dialects, (dialect) => dialect.format);
  if (!own) return 'plain';
  const faults = await faultsWith(own);
  return faults === 0 || faults <= (await faultsWith('plain')) ? own : 'plain';
}
