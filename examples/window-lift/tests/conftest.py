import os

import pytest


@pytest.fixture(scope="session", autouse=True)
def tested_build(record_testsuite_property):
    record_testsuite_property("firmware", os.environ["FIRMWARE"])
