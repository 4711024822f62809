docs: docs
# With its own "tests", a group notices a test that did not run on its target.
input-groups:
  - { input: results/front/unit.xml, variant: front, type: unit, tests: tests/test_window.py }
  - { input: results/front/integration.xml, variant: front, type: integration, tests: tests/door.robot }
  - { input: results/rear/unit.xml, variant: rear, type: unit, tests: tests/test_window.py }
  - { input: results/rear/integration.xml, variant: rear, type: integration, tests: tests/door.robot }

requirements: RQT-
stored-reports: [reviews.rst]
withdrawn: { status: obsolete }

# What counts as evidence. xunit2rst.lock also holds each item to the wording that was confirmed.
tested-build: firmware=1.4.0
required-tests:
  - { asil: '[A-D]', variants: [front, rear] }
  - { id: DESIGN-, types: [unit], direct: true }
  - { id: RQT-MANUAL, types: [review] }
required-parents: [{ id: DESIGN- }]

# The gates. For a release, the workflow also demands that each requirement is verified or has a deviation.
fail-on-failure: true
fail-on-gap: true
fail-on-trace-problem: true
deviations:
  - test: tests.test_window.test_reverses_at_force_limit
    variant: rear
    reason: The rear controller reverses only above 100 N. The fix comes with the next firmware.
    ticket: WIN-212

output: docs/reports
failure-message: true
trace-report: docs/reports/matrix.rst
stylesheet: docs/_static/xunit2rst.css
