"""The manual: its tables are current, its links lead somewhere, and its examples run."""

import re
import shlex
import shutil

import pytest

from support.manual import pages
from support.published import ROOT
from support.toolbox import run

PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/**/*.md")])
_COMMAND = re.compile(
    r"^\s*\S*qgis.process (?:--json )?run relief:(\w+)(?: -- (.*))?$", re.MULTILINE
)


def commands(page):
    return _COMMAND.findall(page.read_text(encoding="utf-8").replace("\\\n", " "))


def test_every_algorithm_has_a_current_page():
    for path, text in pages():
        assert text.startswith("# "), f"{path} has no title"
        assert path.read_text(encoding="utf-8") == text, "run scripts/docs"


def test_links_lead_to_files():
    for page in PAGES:
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


@pytest.mark.parametrize(
    "page", [page for page in PAGES if commands(page)], ids=lambda page: page.stem
)
def test_the_examples_run_in_the_sample_folder(page, sample, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(sample, tmp_path / "district"))
    for algorithm, arguments in commands(page):
        given = {}
        for name, _, value in (argument.partition("=") for argument in shlex.split(arguments)):
            given.setdefault(name, []).append(value)
        parameters = {name: values if values[1:] else values[0] for name, values in given.items()}
        assert run(algorithm, **parameters).values
