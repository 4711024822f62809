// Puts a whole project into a temporary folder, and runs the product on it.
import { runCore } from '../../support/core.js';
import { workspace } from '../../support/workspace.js';
import { ADMITTED_REVIEWS, docsFiles, rulesOnItems } from './docs.js';
import { PLAIN_LAYOUT } from './layout.js';
import { folderOfVariant, reportFiles } from './reports.js';
import { SOURCE_FOLDER, sourceFiles } from './sources.js';

export const storedFolder = (index) => `stored${index}`;

/** Writes a project, and lets the product write its stored pages. */
export async function writeProject(project, layout = PLAIN_LAYOUT) {
  const { arrange } = layout;
  const folder = workspace({ ...docsFiles(project, arrange), ...sourceFiles(project, arrange) });

  /** Writes the reports and the project file of one run, and gives its flags. */
  function prepare(name, { reports, definesTests }, variants) {
    const files = reportFiles(project, reports, name, layout);
    const options = { ...optionsOf(project, name, arrange(variants)), 'define-tests': definesTests };
    // JSON is YAML too.
    folder.write({ [`${name}.yml`]: JSON.stringify(options, null, 2) });
    for (const { path, xml } of files) folder.write({ [path]: xml });
    const inputs = variants.length > 0 ? [] : arrange(files).flatMap(({ path }) => ['--input', path]);
    return { files, flags: ['--config', `${name}.yml`, ...inputs] };
  }

  for (const [index, run] of project.storedRuns.entries()) {
    const name = storedFolder(index);
    const { flags } = prepare(name, run, [...new Set(run.reports.flatMap(({ variant }) => variant ?? []))]);
    // The suffix keeps two stored runs from defining the same report IDs.
    const suffix = index > 0 ? ['--suffix', `_RIG${index}`] : [];
    await runCore(folder, [...flags, ...suffix, '--format', run.format, '--output', `docs/${name}/`]);
  }
  const { files, flags } = prepare('today', project, project.variants);
  return {
    folder,
    pathOf: (report) => files.find((file) => file.report === report).path,
    run: (outputFlags = ['--output', 'out/']) => runCore(folder, [...flags, ...outputFlags]),
  };
}

function optionsOf(project, reportFolder, variants) {
  const testsIf = (sources) => (project.sources === sources ? SOURCE_FOLDER : undefined);
  const groups = variants.map((variant) => ({
    input: `${folderOfVariant(reportFolder, variant)}/*.xml`,
    variant,
    tests: testsIf('of each group'),
  }));
  const admitted = project.storedRuns.flatMap(({ isAdmitted }, index) =>
    isAdmitted ? `${storedFolder(index)}/**` : [],
  );
  // A pattern that matches no result is a gap, and would keep every summary from being green.
  if (project.reviews.some(({ isAdmitted }) => isAdmitted)) admitted.push(ADMITTED_REVIEWS);
  return {
    docs: 'docs',
    tests: testsIf('of the run'),
    'input-groups': groups.length > 0 ? groups : undefined,
    'stored-reports': admitted.length > 0 ? admitted : undefined,
    ...rulesOnItems(project),
  };
}
