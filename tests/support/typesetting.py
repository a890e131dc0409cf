"""Reading exported documents as their readers would: through pdfLaTeX, and an XML parser."""

import shutil
import subprocess
from xml.etree import ElementTree

import pytest

needs_pdflatex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="pdflatex or pdftotext is not installed",
)


def compiled_pages(document, folder):
    """The text of each page. The document must compile, and no page may overflow."""
    (folder / "document.tex").write_text(document)
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "document.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = done.stdout.decode(errors="replace")
    assert (done.returncode, r"Overfull \vbox" in log) == (0, False), log[-1500:]
    text = subprocess.check_output(["pdftotext", "document.pdf", "-"], cwd=folder, text=True)
    return text.split("\f")[:-1]


def svg_lines(svg):
    """The lines of text in a picture."""
    return ["".join(node.itertext()) for node in ElementTree.fromstring(svg).findall("{*}text")]
