"""Sets up whatever is missing, then runs the tests. Any arguments go to pytest."""

import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path[0] = str(Path(__file__).resolve().parents[1])
    from installer.environment import ensure_packages

    ensure_packages("test")
    from installer.qt_libraries import require_qt

    require_qt(window=False)
    sys.exit(subprocess.call([sys.executable, "-m", "pytest", *sys.argv[1:]], cwd=sys.path[0]))
