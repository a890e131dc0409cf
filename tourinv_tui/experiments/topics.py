"""Every experiment by the name of its command, in the order of the paper."""

from tourinv_tui.experiments.bases import Bases
from tourinv_tui.experiments.blowups import Blowups
from tourinv_tui.experiments.censuses import Censuses
from tourinv_tui.experiments.cliques import Cliques
from tourinv_tui.experiments.experiment import Experiment
from tourinv_tui.experiments.growth import Growth
from tourinv_tui.experiments.hypergraph import Hypergraph
from tourinv_tui.experiments.small_case import SmallCase
from tourinv_tui.experiments.spread import Spread
from tourinv_tui.experiments.theorems import Theorems

TOPICS: dict[str, type[Experiment]] = {
    "theorems": Theorems,
    "growth": Growth,
    "maximum": Censuses,
    "spread": Spread,
    "packing": SmallCase,
    "hypergraph": Hypergraph,
    "bases": Bases,
    "blowup": Blowups,
    "cliques": Cliques,
}
