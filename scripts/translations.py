"""Bring i18n/*.ts up to date with the source: new texts get an empty entry, unused ones go."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

from diskmc_core.messages import CONTEXT

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = "es", "fr"
LABEL = "Machine-translated. Corrections are welcome."


def source_texts() -> list[str]:
    """Return the template of every call to `tr`. Qt's own extractor would split them by class."""
    texts = []
    for path in sorted([*ROOT.glob("diskmc_core/**/*.py"), *ROOT.glob("processing_provider/*.py")]):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "tr"
        ]
        texts += [ast.literal_eval(call.args[0]) for call in sorted(calls, key=lambda call: call.lineno)]
    return list(dict.fromkeys(texts))


def catalogue(language: str) -> Path:
    """Return a language's Qt Linguist file."""
    return ROOT / "i18n" / f"diskmc_{language}.ts"


def read(language: str) -> dict[str, str]:
    """Return the finished translations of a language."""
    messages = ElementTree.parse(catalogue(language)).iter("message")
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in messages
        if message.find("translation[@type]") is None
    }


def write(language: str, translations: dict[str, str]) -> None:
    """Write an entry for every text of the source."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(f" {LABEL} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue(language).write_text(header + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")


if __name__ == "__main__":
    for code in LANGUAGES:
        write(code, read(code))
