"""Runs the firmware on the host. Also the keyword library of the integration tests."""

import ctypes
import os
import pathlib
import subprocess
import tempfile

STOP, UP, DOWN = 0, 1, -1

_source = pathlib.Path(__file__).parent.parent / "src" / "window.c"
_target = f"-DTARGET_{os.environ['TARGET'].upper()}"
with tempfile.TemporaryDirectory() as _folder:
    subprocess.run(["cc", "-shared", "-fPIC", _target, "-o", f"{_folder}/window.so", _source], check=True)
    _firmware = ctypes.CDLL(f"{_folder}/window.so")


def reset():
    _firmware.window_reset()


def step(request, gap_mm=200, force_n=0, temperature_c=25):
    return _firmware.window_step(request, gap_mm, force_n, temperature_c)


def close_window_from(gap_mm: int, obstacle_mm: int = -1):
    """Holds the switch until the motor stops or has reversed, and returns the gap."""
    reset()
    while step(UP, gap_mm, 150 if gap_mm == obstacle_mm else 20) == UP:
        gap_mm -= 1
    while step(STOP, gap_mm) == DOWN:
        gap_mm += 1
    return gap_mm
