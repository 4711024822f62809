from pump import duty_cycle


def test_curve(record_property):
    record_property("verifies", "SWA_pump_curve")
    assert [duty_cycle(celsius) for celsius in (40, 60, 80)] == [20, 60, 100]


def test_open_sensor(record_property):
    record_property("verifies", "SRS_pump_failsafe")
    assert duty_cycle(None) == 100
