<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="Door" tests="2" errors="0" failures="0" skipped="0" time="0.078" timestamp="2026-12-25T00:15:39.047787">
<testcase classname="Door" name="Closes Fully" time="0.002">
</testcase>
<testcase classname="Door" name="Frees An Obstacle" time="0.001">
</testcase>
<properties>
<property name="firmware" value="1.4.0"/>
</properties>
</testsuite>
