"""The parameter tables of the manual, made from the code. scripts/docs writes them."""

import re

from qgis.core import QgsApplication

from relief_planner.algorithms.toolbox.common import parameters as declare

from .published import ROOT

_BLOCK = re.compile(r"(<!-- parameters -->\n).*?(<!-- end -->)", re.DOTALL)
_SHARED = {"travel": declare.travel, "solver": declare.solver}


def algorithms():
    """Without the example models."""
    every = QgsApplication.processingRegistry().providerById("relief").algorithms()
    return [algorithm for algorithm in every if algorithm.group() != "Examples"]


def pages():
    """Each page's path, and its text as it should be."""
    shared = {name: [d for d in make() if hasattr(d, "help")] for name, make in _SHARED.items()}
    tables = {f"{name}.md": _parameters(definitions) for name, definitions in shared.items()}
    for algorithm in algorithms():
        tables[f"algorithms/{algorithm.name()}.md"] = _of_algorithm(algorithm, shared)
    for name, table in tables.items():
        path = ROOT / "docs" / name
        text = path.read_text(encoding="utf-8") if path.exists() else ""
        if found := _BLOCK.search(text):
            yield path, text[: found.end(1)] + table + text[found.start(2) :]
        else:
            yield path, f"{text}\n<!-- parameters -->\n{table}<!-- end -->\n"


def _of_algorithm(algorithm, shared):
    own, links = list(algorithm.parameterDefinitions()), []
    for group, definitions in shared.items():
        usual = set(map(_row, definitions))
        if all(algorithm.parameterDefinition(d.name()) for d in definitions):
            own = [d for d in own if _row(d) not in usual]
            links.append(f"the [{group} parameters](../{group}.md)")
    text = _parameters([d for d in own if not d.isDestination()])
    if links:
        text += f"\nIt also takes {' and '.join(links)}.\n"
    results = [(d.name(), d.description(), d.help()) for d in own if d.isDestination()]
    results += [
        (output.name(), output.description(), "")
        for output in algorithm.outputDefinitions()
        if not algorithm.parameterDefinition(output.name())
    ]
    rows = [f"| `{name}` | {label}. {more}".rstrip() + " |\n" for name, label, more in results]
    return f"{text}\n| Result | What it holds |\n|---|---|\n{''.join(rows)}"


def _parameters(definitions):
    rows = "".join(map(_row, definitions))
    return f"| Parameter | Default | Meaning |\n|---|---|---|\n{rows}" if rows else ""


def _row(definition):
    default = definition.defaultValue()
    if default is None or default == "":
        default = "" if definition.flags() & definition.Flag.FlagOptional else "required"
    elif not isinstance(default, str):
        default = str(default).lower() if isinstance(default, bool) else f"{default:g}"
    options = definition.options() if definition.type() == "enum" else []
    choices = "; ".join(f"{number} {option}" for number, option in enumerate(options))
    meaning = f"{definition.description()}{': ' if choices else ''}{choices}. {definition.help()}"
    return f"| `{definition.name()}` | {default} | {meaning} |\n"


if __name__ == "__main__":
    from benchmarks.measure import qgis

    with qgis():
        for page, wanted in pages():
            page.parent.mkdir(parents=True, exist_ok=True)
            page.write_text(wanted, encoding="utf-8")
