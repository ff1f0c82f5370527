"""A year's routine, on the command line."""

from pypdf import PdfReader

from support.running import liquida


def settle(inputs, folder, *more):
    """What `settle --json` prints."""
    return liquida("settle", *inputs.arguments(inputs.write(folder)), "--direct", "--json", *more).json


def rules(objections):
    return [each["rule"] for each in objections]


def message(objections, rule):
    return {each["rule"]: each["message"] for each in objections}[rule]


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())
