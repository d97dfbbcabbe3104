"""First-run set-up, the desktop entry and the Windows installer.

It uses only the standard library, since nothing else may be there yet.
"""
