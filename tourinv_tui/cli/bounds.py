"""`tourinv bounds`: one command for each topic of the Proof screen."""

import textwrap
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from cyclopts import App, Parameter

from tourinv_tui.cli.output import ForceFlag, JsonFlag, progress_bar, save, say, say_json
from tourinv_tui.experiments.experiment import Experiment, Findings
from tourinv_tui.experiments.topics import TOPICS

app = App(name="bounds", help="The pages of Proof: the paper's theorems and lemmas, computed.")

CsvFlag = Annotated[Path | None, Parameter(name="--csv", help="Also write the table to this file.")]
_SHORT = {"k": "-k", "q": "-q"}
_FLAGS = Parameter(name="*", short_alias=lambda field, _: _SHORT.get(field.name))


def _command(topic: type[Experiment]) -> Callable[..., None]:
    def command(
        settings: Experiment | None = None,
        *,
        json: JsonFlag = False,
        csv: CsvFlag = None,
        force: ForceFlag = False,
    ) -> None:
        with progress_bar() as control:
            *_, findings = (settings or topic()).run(None, control)
        if json:
            say_json(findings.to_json())
        else:
            _print(findings)
        if csv:
            save(csv, findings.table.to_csv(), force=force)

    # The topic's own settings become the command's flags.
    command.__annotations__["settings"] = Annotated[topic | None, _FLAGS]
    return command


def _print(findings: Findings) -> None:
    say(*textwrap.wrap(findings.summary, 100), "")
    if findings.picture:
        say(*findings.picture, "")
    say(*findings.table.lines())


for topic in TOPICS:
    app.command(_command(type(topic)), name=topic.NAME, help=f"{topic.PLACE}: {topic.__doc__}")
