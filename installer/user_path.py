"""Run by the Windows installer as `user_path.py add|remove FOLDER`. NSIS itself would cut a long PATH short."""

import sys


def without_folder(path: str, folder: str) -> str:
    return ";".join(entry for entry in path.split(";") if entry.rstrip("\\").lower() != folder.lower())


def with_folder(path: str, folder: str) -> str:
    others = without_folder(path, folder)
    return f"{others};{folder}" if others else folder


if sys.platform == "win32" and __name__ == "__main__":
    import winreg

    action, folder = sys.argv[1:]
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            before, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            before, kind = "", winreg.REG_EXPAND_SZ
        after = {"add": with_folder, "remove": without_folder}[action](before, folder)
        if after:
            winreg.SetValueEx(key, "Path", 0, kind, after)
        elif before:
            winreg.DeleteValue(key, "Path")
