<?xml version="1.0" encoding="utf-8"?>
<testsuites>
  <testsuite name="heater" tests="3" failures="1">
    <testcase classname="test_heater" name="test_levels" time="0.002">
      <properties>
        <property name="verifies" value="SWR_LEVELS"/>
      </properties>
    </testcase>
    <testcase classname="test_heater" name="test_cuts_off[43]" time="0.001">
      <failure message="The duty cycle is 90 %, and should be 0 %."/>
    </testcase>
    <testcase classname="test_heater" name="test_cuts_off[50]" time="0.001"/>
  </testsuite>
</testsuites>
