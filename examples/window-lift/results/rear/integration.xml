<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="Door" tests="2" errors="0" failures="0" skipped="0" time="0.104" timestamp="2026-12-21T17:39:36.962480">
<testcase classname="Door" name="Closes Fully" time="0.003">
</testcase>
<testcase classname="Door" name="Frees An Obstacle" time="0.001">
</testcase>
</testsuite>
