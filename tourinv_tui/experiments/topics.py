"""The pages of Proof in their order, each with the settings that it opens with.

The commands of `tourinv bounds` are the same topics with their own defaults. An empty `source` or
`order` stands for what Explore holds.
"""

from tourinv_tui.experiments.bases import Bases
from tourinv_tui.experiments.bicliques import Bicliques
from tourinv_tui.experiments.blowups import Blowups
from tourinv_tui.experiments.censuses import Censuses
from tourinv_tui.experiments.cliques import Cliques
from tourinv_tui.experiments.experiment import Experiment
from tourinv_tui.experiments.growth import CountGrowth
from tourinv_tui.experiments.theorems import Theorems
from tourinv_tui.experiments.walk.beyond import Beyond
from tourinv_tui.experiments.walk.constant import Constant
from tourinv_tui.experiments.walk.hypergraph import Hypergraph
from tourinv_tui.experiments.walk.one_q import OneQ
from tourinv_tui.experiments.walk.price import Price
from tourinv_tui.experiments.walk.question import Question
from tourinv_tui.experiments.walk.spread import Spread
from tourinv_tui.experiments.walk.worst import WorstQ

TOPICS: list[Experiment] = [
    Question(""),
    Spread("", orders=1000),
    Price(""),
    OneQ("", q=5, method="all"),
    WorstQ(""),
    Hypergraph("", order=""),
    Constant(""),
    Beyond(""),
    Theorems(k=4),
    Cliques(""),
    Bicliques(""),
    Bases(),
    Blowups(""),
    CountGrowth(),
    Censuses(),
]
