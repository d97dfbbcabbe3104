"""Finds literals that look like words for the user and do not pass through `core.model.language`."""

import ast
import re

EXCUSE = "# not shown"
MARKERS = {"tr", "tr_n", "phrase", "counted"}
# Calls whose text is a pattern, a key, or meant for a programmer.
SILENT = re.compile(
    r"re\.\w+|logging\..*|(?!Input|Notation)(Value|Type|Key|Index|Runtime|Assertion|NotImplemented|Lookup)Error|TypeVar|NewType|cast"
    r"|namedtuple|record|QKeySequence|QFont|QSettings|(.*\.)?(setStyleSheet|setShortcuts?|setObjectName|strftime|strptime"
    r"|show_page|page_requested\.emit|startswith|endswith|removeprefix|removesuffix)"
)
NOT_WORDS = re.compile(r"<[^<>]*>|&\w+;|%[a-zA-Z]|(Ctrl|Shift|Alt)\+\S*|Shiftwright|^Ins$|(?s:^.*[一-鿿].*)")
KEYS = {"Delete", "Del", "Escape", "Esc", "Return", "Enter", "Insert", "Ins", "Backspace", "Home", "Space"}
WORDS = re.compile(r"[A-Za-z]{2}[,.:]? | [(“]?[A-Za-z]{2}|^\W*[A-Z][a-z&-]+\W*$|\} h\b")


def unmarked(source):
    """Each such string or f-string, as a node of the syntax tree."""
    lines = source.splitlines()
    for node in _literals(ast.parse(source)):
        excused = any(EXCUSE in line for line in lines[node.lineno - 1 : node.end_lineno])
        is_pattern = lines[node.lineno - 1].encode()[node.col_offset :].startswith(b"r")
        if not excused and not is_pattern and any(WORDS.search(NOT_WORDS.sub("", text)) for text in _texts(node)):
            yield node


def _texts(node):
    if isinstance(node, ast.Constant):
        return [node.value]
    own = "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    inner = [each for part in node.values if isinstance(part, ast.FormattedValue) for each in _literals(part.value)]
    return [own, *(text for each in inner for text in _texts(each))]


def _literals(node):
    if isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        yield node
    else:
        for child in _shown_parts(node):
            yield from _literals(child)


def _shown_parts(node):
    match node:
        case ast.Expr(value=ast.Constant()) | ast.Assert() | ast.MatchValue() | ast.arg():
            return []
        case ast.Assign(targets=[ast.Name(id="__all__")]) | ast.Subscript(value=ast.Name(id="Literal")):
            return []
        case ast.Subscript() | ast.Compare():
            return [each for each in ast.iter_child_nodes(node) if not isinstance(each, ast.Constant | ast.Tuple)]
        case ast.AnnAssign():
            return [node.value] if node.value else []
        case ast.FunctionDef():
            return [node.args, *node.body]
        case ast.Call():
            return _shown_arguments(node)
    return ast.iter_child_nodes(node)


def _shown_arguments(call):
    name = ast.unparse(call.func)
    if SILENT.fullmatch(name):
        return []
    arguments = call.args
    if name in MARKERS:
        arguments = [each for each in arguments if not isinstance(each, ast.Constant)]
    elif name in ("action", "toggle"):
        arguments = [each for at, each in enumerate(arguments) if at < 2 or getattr(each, "value", None) not in KEYS]
    return [call.func, *arguments, *(each.value for each in call.keywords if each.arg != "shortcut")]
