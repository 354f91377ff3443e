"""Keep Python's state of a worker thread from one run to the next.

Python drops it whenever one of QGIS's threads returns to C++. That frees pyproj's PROJ context,
but the thread keeps its pointer, and the next run on the same thread would crash QGIS.
"""

import ctypes
import threading

_state = threading.local()


def keep_state() -> None:
    if not getattr(_state, "kept", False):
        ctypes.pythonapi.PyGILState_Ensure()  # never released, which is what keeps it
        _state.kept = True
