"""Files that come with the program."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent


def examples() -> list[Path]:
    """The made-up example plans, smallest first. An installed copy may be read-only: open them as new plans."""
    return sorted((FOLDER / "examples").glob("*.shiftplan"), key=lambda path: path.stat().st_size)
