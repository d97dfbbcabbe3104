"""From the words of a command line to an exit status."""

import os
import sys
import threading
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from difflib import get_close_matches
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from core.cli import console
from core.model.language import ENGLISH, LANGUAGES
from core.model.plan import Plan
from core.model.problem import InputError, PlanRefusedError
from core.model.words import counted
from core.reports.choices import Choices
from core.safety.faults import log_fault
from core.version import VERSION

PROGRAM = "shiftwright"
INTERRUPTED = 130


class Desktop(NamedTuple):
    """The jobs that need Qt."""

    open_window: Callable[[Path | None], int]
    write_report: Callable[[Plan, str, Path, str, Choices], None]
    load_language: Callable[[str], None] = lambda _code: None


class Command(NamedTuple):
    """`module` holds `add_arguments(parser)` and `run(args)`, and is imported only for its own command."""

    module: str
    summary: str


COMMANDS = {
    "solve": Command("core.cli.solve", "Find a schedule and a roster. Ctrl-C stops and keeps the best so far."),
    "check": Command("core.cli.check", "Say whether a plan is sound, and whether a schedule keeps the rules."),
    "convert": Command("core.cli.convert", "Turn a plan from one format into another, by extension."),
    "print": Command("core.cli.printing", "Print the plan's accepted schedule to a PDF file."),
    "desktop": Command("installer.desktop", "On Linux, add or remove the menu entry and the plan's file type."),
}
STATUSES = "exit status: 0 done, 1 no schedule found or rules broken, 2 bad input"


def run(words: Sequence[str], desktop: Desktop) -> int:
    console.prepare()
    usual_hook, threading.excepthook = threading.excepthook, _warn_of_fault
    try:
        return _run_command(words[0], words[1:], desktop) if words and words[0] in COMMANDS else _open(words, desktop)
    except SystemExit as leaving:
        return int(leaving.code or 0)
    except PlanRefusedError as error:
        console.tell(f"The plan cannot work ({counted(len(error.problems), 'problem')}):")
        console.itemise(error.problems, console.tell)
        return console.BAD_INPUT
    except InputError as error:
        console.tell(f"{PROGRAM}: {error}")
        return console.BAD_INPUT
    except BrokenPipeError:
        # Otherwise Python tries the closed pipe again on its way out, and complains.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return console.FAILED
    except KeyboardInterrupt:
        console.tell("Stopped.")
        return INTERRUPTED
    except Exception as error:
        console.tell(f"{PROGRAM}: that did not work. {log_fault(error)}")
        return console.BAD_INPUT if isinstance(error, MemoryError) else console.FAILED
    finally:
        threading.excepthook = usual_hook


def _warn_of_fault(fault: threading.ExceptHookArgs) -> None:
    if fault.exc_value is not None:
        console.warn(log_fault(fault.exc_value))


def _run_command(name: str, words: Sequence[str], desktop: Desktop) -> int:
    if name == "print" and (language := _language_in(words)) in LANGUAGES and language != ENGLISH:
        # Now, because the reports word their headings as they are imported.
        desktop.load_language(language)
    module = import_module(COMMANDS[name].module)
    parser = ArgumentParser(
        f"{PROGRAM} {name}", description=COMMANDS[name].summary, epilog=STATUSES, allow_abbrev=False
    )
    module.add_arguments(parser)
    parser.set_defaults(desktop=desktop)
    status: int = module.run(parser.parse_args(words))
    return status


def _language_in(words: Sequence[str]) -> str:
    parser = ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--language", nargs="?")
    return str(parser.parse_known_args(words)[0].language)


def _open(words: Sequence[str], desktop: Desktop) -> int:
    commands = "\n".join(f"  {name:<9}{command.summary}" for name, command in COMMANDS.items())
    parser = ArgumentParser(
        PROGRAM,
        usage=f"%(prog)s [FILE]\n       %(prog)s {{{','.join(COMMANDS)}}} ...",
        description="Plans who does which task, when, and on which shift. With no command, opens the window.",
        epilog=f"commands (each has its own --help):\n{commands}\n\n{STATUSES}",
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("file", metavar="FILE", type=Path, nargs="?", help="a plan to open in the window")
    parser.add_argument("--version", action="version", version=f"Shiftwright {VERSION}")
    args, surplus = parser.parse_known_args(words)
    if args.file and not os.path.exists(args.file):  # noqa: PTH110 (Path.exists raises on an overlong name)
        meant = get_close_matches(str(args.file), COMMANDS, n=1)
        raise InputError(f"there is no file or command “{args.file}”.{f' Did you mean {meant[0]}?' if meant else ''}")
    if surplus:
        parser.error(f"unrecognized arguments: {' '.join(surplus)}")
    return desktop.open_window(args.file)
