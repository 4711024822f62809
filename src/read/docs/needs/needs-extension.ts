import { say } from '../../../base/message.js';
import { option } from '../../../config/mention.js';
import { ABSENT, type Dialect, type Extension, type Project } from '../dialect.js';

export const SPHINX_NEEDS: Extension = {
  name: 'sphinx_needs',
  itemDirectives: ['req', 'impl', 'test', 'need'],
  open: async (project) =>
    project.isLoaded ? (await import('./needs-dialect.js')).openDialect(project) : absent(project),
};

function absent({ shownPath }: Project): Dialect {
  const message = say`The conf.py of ${shownPath} does not load sphinx_needs, so Sphinx cannot build these reports. Add it, or choose another ${option('format')}.`;
  return {
    ...ABSENT,
    adviceOn: (_, written) => (written?.format === 'needs' ? [{ message }] : []),
  };
}
