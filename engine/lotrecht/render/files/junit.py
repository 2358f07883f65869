"""Worked cases as JUnit XML for CI servers: a suite for each file, a test for each value."""

import re
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from lotrecht.messages import Language
from lotrecht.render.terminal.worked_cases import difference
from lotrecht.testing.worked_cases import WorkedCase

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_COUNTED = {"tests": "testcase", "failures": "failure", "errors": "error"}


def as_junit(worked: list[WorkedCase], language: Language) -> bytes:
    root = Element("testsuites", name="lotrecht")
    root.extend(_suite(case, language) for case in worked)
    for element in (root, *root):
        for key, tag in _COUNTED.items():
            element.set(key, str(len(element.findall(f".//{tag}"))))
    indent(root)
    text = tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n{_NOT_XML.sub(" ", text)}\n'.encode()


def _suite(case: WorkedCase, language: Language) -> Element:
    suite = Element("testsuite", name=case.file)

    def test(name: str, line: int) -> Element:
        place = {"classname": case.file, "file": case.file, "line": str(line)}
        return SubElement(suite, "testcase", place, name=name)

    if case.problems:
        said = [problem.say(language) for problem in case.problems]
        element = test(case.file, case.problems[0].place.line)
        SubElement(element, "error", message=said[0]).text = "\n".join(said)
    for comparison in case.comparisons:
        element = test(f"{comparison.name}:{comparison.place.line}", comparison.place.line)
        if comparison.status == "differs":
            SubElement(element, "failure", message=difference(comparison, language))
        elif comparison.reason:
            SubElement(element, "system-out").text = comparison.reason
    return suite
