"""Find English that would reach the analyst without being translated."""

import ast
import re
import string

from .catalogue import called, marked

# Two words, or a word beside a placeholder, or one capitalised word such as a column's title.
_PROSE = re.compile(r"[A-Za-z]{2}[,.:;]? | \(?[a-z]{2}|^[A-Z][a-z]+[.…]?$")
# Faults of our own, which are reported to us, and names for Python.
_INTERNAL_CALLS = ("require", "BrokenPlanError", "ValueError", "TypeVar", "compile")
_INTERNAL_FILES = re.compile(r"checker\.py|sample/(district|kits/)")
_INTERNAL_NAMES = {
    "__all__",
    # Words that the readers look for.
    "_ANGLES", "_GRID", "_FILLER", "_TOTAL_WORD", "_KNOWN", "_YES", "_NO", "MEDICAL_TEAM",
}  # fmt: skip
_NOT_FOR_TRANSLATION = re.compile(
    "|".join(
        (
            r"Relief Planner( \(QGIS.*| sample.*)?|OpenStreetMap \(.*|0 km|The sample",
            r"All",  # a value of a result field
            r"(SELECT|ALTER|DROP) .*|ogr:dbname.*|.*(coalesce|minimum|centroid|\bif)\(.*|tuple\[.*",
            r'<\?xml.*|\{"type".*|\[out:json.*',
            # What other programs take or say.
            r"None|Feature|Polygon|Collecting|Installing|Creator|Date|Format|Type|Glyph\|.*",
            r"Bool|Double|Int|System|(Integer i|I)nfeasible|Optimal|Stopped.*|\^Lower bound.*",
            r" \(from|no integer solution|within gap tolerance|\nOptimal objective",
            r"offset points|(upper|lower) (center|left)",
        )
    ),
    re.DOTALL,
)


def unmarked(file, tree, signatures):
    """The line and the text of each."""
    if _INTERNAL_FILES.search(file):
        return
    known = {literal for message in marked(file, tree, signatures) for literal in message}
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        if node in known or _is_internal(node):
            continue
        if isinstance(node, ast.JoinedStr):
            text = "".join(p.value if isinstance(p, ast.Constant) else "0" for p in node.values)
            waiting += [p.value for p in node.values if isinstance(p, ast.FormattedValue)]
        else:
            text = node.value if isinstance(node, ast.Constant) else None
            waiting += ast.iter_child_nodes(node)
        if (
            isinstance(text, str)
            and _PROSE.search(text)
            and not _NOT_FOR_TRANSLATION.fullmatch(text)
        ):
            yield node.lineno, text


def _is_internal(node):
    if isinstance(node, ast.Assign):
        return getattr(node.targets[0], "id", "") in _INTERNAL_NAMES
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    return is_docstring or called(node) in _INTERNAL_CALLS


def misfilled(tree):
    """The line of each call whose values are not those of its placeholders."""
    for node in ast.walk(tree):
        name = called(node)
        if name not in ("tr", "tr_count", "later", "later_count"):
            continue
        given = {keyword.arg for keyword in node.keywords}
        texts = [argument.value for argument in node.args if isinstance(argument, ast.Constant)]
        if texts and (given or name != "later"):  # a bare `later` is filled where it is shown
            parts = (part for text in texts for part in string.Formatter().parse(str(text)))
            wanted = {part[1] for part in parts} - {None, "count" if "count" in name else None}
            if wanted != given:
                yield node.lineno
