<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="Door" tests="2" errors="0" failures="0" skipped="0" time="0.125" timestamp="2026-12-21T17:39:35.908849">
<testcase classname="Door" name="Closes Fully" time="0.003">
</testcase>
<testcase classname="Door" name="Frees An Obstacle" time="0.002">
</testcase>
</testsuite>
