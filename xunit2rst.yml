# The product traced with itself. "npm test" writes Jest's report, and then runs the bundle with this file.
docs: requirements
input: build/jest.xml
tests: __tests__
format: none
html-report: build/evidence.html

fail-on-failure: true
fail-on-gap: true
fail-on-trace-problem: true
min-verified: 100
