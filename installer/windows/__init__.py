"""The steps of building the Windows installer; `installer/build_windows.py` runs them."""
