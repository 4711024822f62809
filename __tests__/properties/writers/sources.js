// The sources of a project's tests, for pytest.
import { decorationOf, functionOf, moduleOf } from '../project.js';

export const SOURCE_FOLDER = 'tests';

function definitionOf({ id, byComment }) {
  const comment = byComment.length > 0 ? `# verifies: ${byComment.join(', ')}\n` : '';
  const decorator = decorationOf(id).startsWith('_') ? '@parameterized.expand(CASES)\n' : '';
  return `${comment}${decorator}def ${functionOf(id)}():\n    assert works("${id}")\n`;
}

export function sourceFiles({ tests, sources }, arrange) {
  const files = {};
  for (const test of sources === 'unread' ? [] : arrange(tests)) {
    const path = `${SOURCE_FOLDER}/test_${moduleOf(test.id)}.py`;
    files[path] = `${files[path] ?? ''}\n\n${definitionOf(test)}`;
  }
  return files;
}
