"""Run each benchmark in a process of its own, so that its peak memory is its own."""

import argparse
import ast
import importlib
import os
import subprocess
import sys
from pathlib import Path

from .measure import watch_solvers


def catalogue():
    """Name: (module, summary). Read from the source, since importing all of them is slow."""
    return {
        node.name.removeprefix("bench_").replace("_", "-"): (file.stem, ast.get_docstring(node))
        for file in sorted(Path(__file__).parent.glob("*.py"))
        for node in ast.parse(file.read_text()).body
        if isinstance(node, ast.FunctionDef) and node.name.startswith("bench_")
    }


def main():
    known = catalogue()
    parser = argparse.ArgumentParser(prog="scripts/bench")
    parser.add_argument("names", nargs="*", help="the benchmarks to run; all by default")
    parser.add_argument("--list", action="store_true", help="name the benchmarks")
    arguments = parser.parse_args()
    names = arguments.names or list(known)
    if unknown := set(names) - set(known):
        parser.error(f"no benchmark {', '.join(sorted(unknown))}; --list names them")
    if arguments.list:
        print("\n".join(f"{name:20} {known[name][1]}" for name in names))
        return 0
    if len(names) > 1:
        return max(subprocess.call([sys.executable, "-m", "benchmarks", name]) for name in names)
    # No benchmark downloads; should one try, it reaches only a closed port of this machine.
    os.environ["RELIEF_OVERPASS_URL"] = "http://127.0.0.1:9/api"
    watch_solvers()
    module, summary = known[names[0]]
    print(f"\n## {names[0]}: {summary}\n", flush=True)
    getattr(
        importlib.import_module(f"benchmarks.{module}"), f"bench_{names[0].replace('-', '_')}"
    )()
    return 0


sys.exit(main())
