"""Find the strings to translate, and keep Qt's .ts files in step with them."""

import ast
import re
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from relief_planner.i18n import CONTEXT, LANGUAGES, fits

ROOT = Path(__file__).resolve().parents[2]
MARK = "Model-translated: written by a language model, and not checked by a native speaker."
FORMS = {"es": 2, "fr": 2, "id": 1}  # of a plural, as Qt counts them

_TEMPLATE = "resources/templates/report.html"
_HELPERS = "algorithms/toolbox/common/parameters.py"
_ATTRIBUTES = ("TITLE", "GROUP", "TAGS", "HELP")
_SHOWN = ("label", "text", "options", "id_label", "name_label")  # arguments of the helpers
_PLURAL_AT = {"tr_count": 1, "later_count": 0}
# What a user types or looks for: a parameter, a field with an underscore, an algorithm's id.
_NAME = re.compile(r"\b(?:[A-Z][A-Z_]{2,}|[a-z]+_[a-z_]*|relief:[a-z]+)\b")
_ACRONYMS = {"CRS"}  # which QGIS itself translates


class Message(NamedTuple):
    english: str
    singular: str  # "" unless it is a plural
    file: str


def sources():
    """The name and the syntax tree of each shipped file."""
    for folder in ("plugin", "algorithms"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            yield path.relative_to(ROOT).as_posix(), ast.parse(path.read_bytes())


def helpers():
    """The names of the arguments of each `declare` helper."""
    tree = ast.parse((ROOT / _HELPERS).read_bytes())
    functions = (node for node in tree.body if isinstance(node, ast.FunctionDef))
    return {node.name: [argument.arg for argument in node.args.args] for node in functions}


def called(node):
    """The last part of the name that a node calls, or ""."""
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", "")


def marked(file, tree, signatures):
    """The literals of each message: one, or a singular and a plural."""
    for node in ast.walk(tree):
        name, shown = called(node), []
        if isinstance(node, ast.ClassDef):
            settings = (line for line in node.body if isinstance(line, ast.Assign))
            shown = [s.value for s in settings if getattr(s.targets[0], "id", "") in _ATTRIBUTES]
        elif name in ("tr", "later"):
            shown = node.args[:1]
        elif name in _PLURAL_AT:
            yield tuple(node.args[_PLURAL_AT[name] :][:2])
        elif name in signatures and ast.unparse(node.func) == (
            name if file == _HELPERS else f"declare.{name}"
        ):
            given = [*zip(signatures[name], node.args), *((k.arg, k.value) for k in node.keywords)]
            shown = [value for argument, value in given if argument in _SHOWN]
        yield from ((literal,) for value in shown for literal in _literals(value))


def _literals(node):
    if isinstance(node, ast.Constant) and node.value:
        yield node
    elif isinstance(node, ast.IfExp):
        yield from (*_literals(node.body), *_literals(node.orelse))
    elif isinstance(node, (ast.Tuple, ast.List)):
        for item in node.elts:
            yield from _literals(item)


def extract(trees=None):
    """Every message, by its English, in the order of the source."""
    signatures, found = helpers(), []
    for file, tree in trees or sources():
        own = sorted(marked(file, tree, signatures), key=lambda m: (m[0].lineno, m[0].col_offset))
        found += [Message(m[-1].value, m[0].value if len(m) > 1 else "", file) for m in own]
    page = (ROOT / _TEMPLATE).read_text(encoding="utf-8")
    found += [Message(text, "", _TEMPLATE) for text in re.findall(r'\btr\("([^"]+)"', page)]
    messages = {}
    for message in found:
        if messages.setdefault(message.english, message).singular != message.singular:
            raise ValueError(f'{message.file}: "{message.english}" has another singular elsewhere')
    return messages


def complaint(message, forms, language):
    """What is wrong with a translation, or ""."""
    if not (forms and all(forms)):
        return "no translation"
    if len(forms) != (wanted := FORMS[language] if message.singular else 1):
        return f"{len(forms)} forms instead of {wanted}"
    for form in forms:
        if not fits(form, message.english, plural=bool(message.singular)):
            return "other placeholders or formats"
        if lost := _names(message.english) - _names(form) - _ACRONYMS:
            return f"lacks {', '.join(sorted(lost))}"
    return ""


def _names(text):
    return set(_NAME.findall(re.sub(r"\{.*?\}", " ", text)))


def path_of(language):
    return ROOT / "i18n" / f"relief_planner_{language}.ts"


def read(language):
    """The forms of each finished translation, by its English."""
    if not path_of(language).exists():
        return {}
    return {
        entry.findtext("source"): [form.text or "" for form in [*translation] or [translation]]
        for entry in ElementTree.parse(path_of(language)).iter("message")
        if (translation := entry.find("translation")).get("type") is None
    }


def write(language, messages, translations, path=None):
    add = ElementTree.SubElement
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    add(root, "extra-provenance").text = MARK  # Qt Linguist keeps this, but would drop a comment
    context = add(root, "context")
    add(context, "name").text = CONTEXT
    for english, singular, file in messages.values():
        entry = add(context, "message", {"numerus": "yes"} if singular else {})
        add(entry, "location", filename=f"../{file}")
        add(entry, "source").text = english
        forms = translations.get(english)
        if singular:
            add(entry, "extracomment").text = f"Singular: {singular}"
        translation = add(entry, "translation", {} if forms else {"type": "unfinished"})
        if singular:
            for form in forms or [""] * FORMS[language]:
                add(translation, "numerusform").text = form
        elif forms:
            translation.text = forms[0]
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    text = head + ElementTree.tostring(root, encoding="unicode") + "\n"
    (path or path_of(language)).write_bytes(text.encode())


def main():
    messages = extract()
    for language in LANGUAGES:
        translations = read(language)
        write(language, messages, translations)
        left = sum(
            bool(complaint(m, translations.get(m.english), language)) for m in messages.values()
        )
        print(f"{path_of(language).name}: {left} of {len(messages)} are missing or faulty")


if __name__ == "__main__":
    main()
