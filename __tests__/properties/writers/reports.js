// The reports of a run, as pytest writes them.
import { testCase } from '../../support/tracing.js';
import { element, suite } from '../../support/xml.js';
import { reportedAs, testOf } from '../project.js';

function xmlOf(project, { results, isBroken }, arrange) {
  const cases = arrange(results).map(({ test, result, hasProperty }) => {
    const { owner, name } = reportedAs(test);
    return testCase(owner, name, result, hasProperty ? testOf(project, test).byProperty.join(', ') : {});
  });
  const xml = element('testsuites', {}, suite('pytest', cases));
  return isBroken ? xml.slice(0, xml.length / 2) : xml;
}

export const folderOfVariant = (folder, variant) => (variant ? `${folder}/${variant}` : folder);

/** Each report with its path and its text. */
export function reportFiles(project, reports, folder, { arrange, reportName }) {
  return arrange(reports).map((report, index) => ({
    report,
    path: `${folderOfVariant(folder, report.variant)}/${reportName(folder, index)}.xml`,
    xml: xmlOf(project, report, arrange),
  }));
}
