"""Ending the process while another thread may be in the middle of compiling."""

import ctypes
import os
import sys
from typing import NoReturn

_THIS_PROCESS = ctypes.c_void_p(-1)


def leave_at_once(status: int) -> NoReturn:
    """Nothing is flushed or torn down."""
    if sys.platform == "win32":
        # There even `os._exit` runs each library's destructors, and LLVM's abort on finding work half done.
        ctypes.windll.kernel32.TerminateProcess(_THIS_PROCESS, status)
    os._exit(status)
