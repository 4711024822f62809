def duty_cycle(temperature_c):
    """In percent. The temperature is None when the sensor has failed."""
    if temperature_c is None:
        return 100
    return min(100, max(20, 2 * temperature_c - 60))
