"""`tourinv samples`."""

from tourinv_tui.cli.output import JsonFlag, say, say_json
from tourinv_tui.formats.constructions import CONSTRUCTIONS
from tourinv_tui.formats.samples import samples as bundled


def samples(*, json: JsonFlag = False) -> None:
    """List the bundled samples and the generators, which serve as a SOURCE."""
    if json:
        keys = "name", "summary", "k", "order"
        say_json([{key: getattr(sample, key) for key in keys} for sample in bundled().values()])
        return
    say("Samples", *_aligned({name: sample.summary for name, sample in bundled().items()}))
    generators = {kind.example: kind.explanation for kind in CONSTRUCTIONS.values()}
    say("", "Generators", *_aligned(generators))


def _aligned(explanations: dict[str, str]) -> list[str]:
    width = max(map(len, explanations))
    return [f"  {name:<{width}}  {text}" for name, text in explanations.items()]
