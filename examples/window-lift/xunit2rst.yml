docs: docs
input-groups:
  - { input: results/front, variant: front }
  - { input: results/rear, variant: rear }

requirements: RQT-
stored-reports: [reviews.rst]
withdrawn: { status: obsolete }

output: docs/reports
failure-message: true
trace-report: docs/reports/matrix.rst
stylesheet: docs/_static/xunit2rst.css
