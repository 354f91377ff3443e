"""The mechanism of translation, and Qt's files."""

import ast
import sys
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from relief_planner import i18n
from relief_planner.i18n import later, tr, tr_count, translated
from relief_planner.plugin import language
from support import catalogue
from support.toolbox import qgis_process, run
from support.unmarked import misfilled, unmarked

LIST = "name,lon,lat,people\nA,10.1,5.1,3\nB,10.2,5.2,4\nTotal,,,7\n"


@pytest.fixture(autouse=True)
def _back_to_english():
    yield
    i18n.use()


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("es", ["0 centros", "1 centro", "2\xa0000 centros"]),
        ("fr", ["0 centre", "1 centre", "2\xa0000 centres"]),
        ("id", ["0 pusat", "1 pusat", "2\xa0000 pusat"]),
        ("de", ["0 centres", "1 centre", "2,000 centres"]),
    ],
)
def test_each_language_has_its_plurals(code, words):
    language.install(code)
    assert [tr_count(n, "{count:,} centre", "{count:,} centres") for n in (0, 1, 2000)] == words


def test_the_override_counts_only_while_it_is_on():
    stored = QgsSettings()
    try:
        stored.setValue("locale/userLocale", "id_ID")
        stored.setValue("locale/overrideFlag", True)
        assert language.of_qgis() == "id"
        stored.setValue("locale/overrideFlag", False)
        assert language.of_qgis() == QLocale.system().name().partition("_")[0].lower()
    finally:
        stored.remove("locale")


@pytest.mark.parametrize("faulty", ["", "{nom}", "{name", "{name:d}", "{name.upper}", "{}", "x"])
def test_a_faulty_translation_gives_english(faulty):
    i18n.use("fr", lambda text, count: faulty)
    assert tr("Open {name}.", name="A") == "Open A."
    assert tr_count(2, "{name} is", "{name} are", name="A") == "A are"


def test_the_analysts_text_is_neither_translated_nor_parsed():
    language.install("es")
    assert (translated(later("Map")), translated("Map")) == ("Mapa", "Map")
    assert tr("{a} {b} {c}", a="Map", b="{b", c=later("Map")) == "Map {b Mapa"


def test_what_models_save_is_the_same_in_every_language():
    def describe():
        for listed in QgsApplication.processingRegistry().providerById("relief").algorithms():
            own = listed.create()
            parameters = [(p.name(), p.defaultValue()) for p in own.parameterDefinitions()]
            yield own.name(), own.groupId(), parameters, [o.name() for o in own.outputDefinitions()]

    english = list(describe())
    i18n.use("es", lambda text, count: f"¡{text}!")
    assert list(describe()) == english


def test_a_result_field_stays_english_while_the_report_is_translated(tmp_path):
    (tmp_path / "list.csv").write_text(LIST)
    language.install("es")
    outcome = run("importtable", "REJECTED", FILE=tmp_path / "list.csv", REPORT=tmp_path / "r.html")
    assert [row["reason"] for row in outcome.rows("REJECTED")] == ["a totals row"]
    assert "<td>una fila de totales</td>" in outcome.report


@pytest.mark.skipif(sys.platform != "linux", reason="the locale is set as on Linux")
def test_qgis_process_speaks_the_language_of_the_system(tmp_path, monkeypatch):
    monkeypatch.setenv("LC_ALL", "es_MX.UTF-8")
    (tmp_path / "list.csv").write_text(LIST)
    done, results = qgis_process(
        "importtable", tmp_path, FILE="list.csv", REPORT=tmp_path / "r.html"
    )
    assert results, done.stderr
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert '<html lang="es">' in page
    assert "por un modelo de lenguaje" in page
    done, _ = qgis_process("importtable", tmp_path, FILE="absent.csv")
    assert "no existe el archivo" in done.stderr


@pytest.mark.parametrize("code", i18n.LANGUAGES)
def test_no_string_or_placeholder_is_missing(code):
    messages, translations = catalogue.extract(), catalogue.read(code)
    faults = {
        english: fault
        for english, message in messages.items()
        if (fault := catalogue.complaint(message, translations.get(english), code))
    }
    assert not faults, "run scripts/translate, and translate these"
    assert translations.keys() == messages.keys(), "run scripts/translate"


def test_every_sentence_is_marked_and_given_its_values():
    sources, helpers = list(catalogue.sources()), catalogue.helpers()
    assert not [(file, *at) for file, tree in sources for at in unmarked(file, tree, helpers)]
    assert not [(file, line) for file, tree in sources for line in misfilled(tree)]


@pytest.mark.parametrize("code", i18n.LANGUAGES)
def test_the_compiled_file_agrees_with_its_source(code):
    path, translator = catalogue.path_of(code), QTranslator()
    assert catalogue.MARK in path.read_text(encoding="utf-8")
    assert translator.load(str(path.with_suffix(".qm")))
    for english, forms in catalogue.read(code).items():
        asked = i18n.CONTEXT.encode(), english.encode(), None
        compiled = [translator.translate(*asked, count) for count in (1, 2)[: len(forms)]]
        assert compiled == forms, "run scripts/translate"


@pytest.mark.parametrize("form", ["", "SITES {n}", "SITES site_id {n:,} {m}", "site_id {n:,}"])
def test_a_faulty_translation_is_noticed(form):
    message = catalogue.Message("Give SITES {n:,} site_id", "", "")
    assert not catalogue.complaint(message, ["Dé SITES {n:,} site_id"], "es")
    assert catalogue.complaint(message, [form], "es")


def test_unmarked_sentences_and_wrong_values_are_noticed():
    tree = ast.parse(
        'warn(f"{n} places are lost")\n'
        'Table("Map", [tr("Row")])\n'
        'tr(f"Open {name}.")\n'
        'tr("Open {name}.", nome=name)\n'
        'declare.switch("SPLIT", "Share it", "Only with capacities.")\n'
    )
    assert sorted(line for line, _ in unmarked("a.py", tree, catalogue.helpers())) == [1, 2, 3]
    assert list(misfilled(tree)) == [4]
