"""What Qt needs from a Linux system. Without it Qt aborts, and does not say what to install."""

import ctypes
import os
import sys

from installer.system import Package, give_up, provide


def _xcb(part: str, number: int, elsewhere: str = "libxcb") -> tuple[str, Package]:
    name = f"libxcb-{part}{number}"
    return f"libxcb-{part}.so.{number}", Package(name, elsewhere, elsewhere, name)


ALWAYS = {
    "libGL.so.1": Package("libgl1", "libglvnd-glx", "libglvnd", "Mesa-libGL1"),
    "libEGL.so.1": Package("libegl1", "libglvnd-egl", "libglvnd", "Mesa-libEGL1"),
    "libX11.so.6": Package("libx11-6", "libX11", "libx11", "libX11-6"),
    "libdbus-1.so.3": Package("libdbus-1-3", "dbus-libs", "dbus", "libdbus-1-3"),
    "libfontconfig.so.1": Package("libfontconfig1", "fontconfig", "fontconfig", "fontconfig"),
    "libglib-2.0.so.0": Package("libglib2.0-0", "glib2", "glib2", "libglib-2_0-0"),
    "libgthread-2.0.so.0": Package("libglib2.0-0", "glib2", "glib2", "libgthread-2_0-0"),
    "libxkbcommon.so.0": Package("libxkbcommon0", "libxkbcommon", "libxkbcommon", "libxkbcommon0"),
}
FOR_X11 = dict(
    [
        ("libX11-xcb.so.1", Package("libx11-xcb1", "libX11-xcb", "libx11", "libX11-xcb1")),
        (
            "libxkbcommon-x11.so.0",
            Package("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11", "libxkbcommon-x11-0"),
        ),
        _xcb("cursor", 0, "xcb-util-cursor"),
        _xcb("icccm", 4, "xcb-util-wm"),
        _xcb("image", 0, "xcb-util-image"),
        _xcb("keysyms", 1, "xcb-util-keysyms"),
        _xcb("render-util", 0, "xcb-util-renderutil"),
        _xcb("util", 1, "xcb-util"),
        *(_xcb(part, 0) for part in ("randr", "render", "shape", "shm", "xfixes")),
        *(_xcb(part, 1) for part in ("sync", "xkb")),
    ]
)


def require_qt(window: bool) -> None:
    """Returns if Qt can start; otherwise says why not and exits. Printing and the tests need no `window`."""
    if not sys.platform.startswith("linux"):
        return
    platform = _platform() if window else "offscreen"
    if platform is None:
        give_up("There is no display to open the window on. The commands need none: see --help.")
    needed = ALWAYS | FOR_X11 if platform == "xcb" else ALWAYS
    if missing := [package for library, package in needed.items() if not _loads(library)]:
        provide("system libraries to draw with", missing)


def _platform() -> str | None:
    chosen = os.environ.get("QT_QPA_PLATFORM", "").split(":")[0]
    if chosen and chosen != "xcb":
        return chosen
    if not chosen and os.environ.get("WAYLAND_DISPLAY"):
        return "wayland"
    return "xcb" if os.environ.get("DISPLAY") else None


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
