"""`tourinv samples`."""

from tourinv_tui.cli.output import JsonFlag, say, say_json
from tourinv_tui.formats import recipes
from tourinv_tui.formats.samples import samples as bundled


def samples(*, json: JsonFlag = False) -> None:
    """List the bundled samples, whose names serve as a SOURCE."""
    if json:
        keys = "name", "summary", "k", "order"
        say_json([{key: getattr(sample, key) for key in keys} for sample in bundled().values()])
        return
    width = max(map(len, bundled()))
    say(*(f"{name:<{width}}  {sample.summary}" for name, sample in bundled().items()))
    say("", f"Generators: {', '.join(recipes.EXAMPLES.values())}")
