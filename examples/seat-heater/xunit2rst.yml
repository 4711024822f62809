docs: docs
input: results

output: docs/reports
format: needs
failure-message: true
trace-report: docs/reports/matrix.rst
stylesheet: docs/_static/xunit2rst.css
