import type { ProblemFinding } from '../../core/finding.js';
import type { Problem } from '../../model/notice.js';
import { recordedAtOf } from '../../model/run.js';
import { shownName } from '../../model/test.js';

export function problemOfFinding(finding: ProblemFinding): Problem {
  if (finding.code === 'no parent') {
    const { subject: item, rule, place } = finding;
    const message = `${item} has no parent, which the rule for "${rule.written}" in required-parents demands.`;
    return { kind: 'no-parent', item, message, cure: 'Link it to the item that it fulfils, or withdraw it.', place };
  }

  const { subject: run, link } = finding;
  const [name, item] = [shownName(run.test), link.to];
  const { file, line } = link.place ?? recordedAtOf(run) ?? { file: '', line: 1 };
  const place = { file, line };
  if (finding.code === 'outdated link') {
    const message = `The test ${name} verifies ${item} only if ${link.condition}, and that condition is false or cannot be judged.`;
    const cure = 'Check that the link still holds, and update its condition.';
    return { kind: 'outdated-link', item, message, cure, place };
  }
  const message =
    link.via === 'bare tag'
      ? `The tag ${item} of the test ${name} looks like a mistyped ID. If it is no ID, put a word and a colon before it, as in ticket:${item}.`
      : `The test ${name} says that it verifies ${item}, which is not defined.`;
  return { kind: 'undefined-item', item, message, place };
}
