"""`tourinv bounds`: one command for each topic of the Bounds screen."""

import textwrap
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from cyclopts import App, Parameter

from tourinv_tui.cli.output import ForceFlag, JsonFlag, progress_bar, save, say, say_json
from tourinv_tui.experiments.experiment import Experiment, Findings
from tourinv_tui.experiments.topics import TOPICS

app = App(name="bounds", help="The rest of the paper, computed: its theorems and lemmas.")

CsvFlag = Annotated[Path | None, Parameter(name="--csv", help="Also write the table to this file.")]
_FLAGS = Parameter(name="*", short_alias=lambda field, _: "-k" if field.name == "k" else None)


def _command(topic: type[Experiment]) -> Callable[..., None]:
    def command(
        settings: Experiment | None = None,
        *,
        json: JsonFlag = False,
        csv: CsvFlag = None,
        force: ForceFlag = False,
    ) -> None:
        with progress_bar() as control:
            *_, findings = (settings or topic()).run(control)
        if json:
            say_json(findings.to_json())
        else:
            _print(findings)
        if csv:
            save(csv, findings.to_csv(), force=force)

    # The topic's own settings become the command's flags.
    command.__annotations__["settings"] = Annotated[topic | None, _FLAGS]
    return command


def _print(findings: Findings) -> None:
    say(*textwrap.wrap(findings.summary, 100), "")
    if findings.picture:
        say(*findings.picture, "")
    table = [list(findings.columns), *findings.shown_rows()]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    say(*("  ".join(map(str.ljust, row, widths)).rstrip() for row in table))


for name, topic in TOPICS.items():
    app.command(_command(topic), name=name, help=f"{topic.PLACE}: {topic.__doc__}")
