"""The Python API of tourinv: inversions of tournaments and oriented graphs.

Inverting a set of vertices reverses every arc inside it. inv_k(T) is the fewest inversions, of at
most k vertices each, that leave T with no directed cycle; inv(T) allows sets of any size.

>>> from tourinv_tui import api
>>> api.solve(api.load("paley:7"), k=3).upper
4

Graphs      load, convert, dijoin, substitute; Tournament, OrientedGraph
Inversions  decycle, solve, replay; Plan, Step, Solution
ζ           zeta_value, zeta_start, zeta_status, zeta_pause, zeta_resume, zeta_export,
            zeta_verify; Zeta, Run
Catalogues  collection, sweep, sweep_status, run_rows; Sweep, Row, Unsettled
inv_k(n)    census, census_status; Census
The paper   bounds
Errors      InputError, TourinvError

What `__all__` names keeps working in later releases. Every other module of the package may change.
"""

from tourinv_tui._version import __version__
from tourinv_tui.api._census import Census, census, census_status
from tourinv_tui.api._graphs import convert, dijoin, load, substitute
from tourinv_tui.api._plans import decycle, solve
from tourinv_tui.api._sweep import Row, Sweep, collection, run_rows, sweep, sweep_status
from tourinv_tui.api._topics import bounds
from tourinv_tui.api._zeta import Zeta, zeta_value, zeta_verify
from tourinv_tui.api._zeta_runs import (
    Run,
    zeta_export,
    zeta_pause,
    zeta_resume,
    zeta_start,
    zeta_status,
)
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.plan import Plan, Step
from tourinv_tui.decycle.replay import replay
from tourinv_tui.exact.solve import Solution
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.sweep.cells import Unsettled

__all__ = [
    "Census",
    "InputError",
    "OrientedGraph",
    "Plan",
    "Row",
    "Run",
    "Solution",
    "Step",
    "Sweep",
    "TourinvError",
    "Tournament",
    "Unsettled",
    "Zeta",
    "__version__",
    "bounds",
    "census",
    "census_status",
    "collection",
    "convert",
    "decycle",
    "dijoin",
    "load",
    "replay",
    "run_rows",
    "solve",
    "substitute",
    "sweep",
    "sweep_status",
    "zeta_export",
    "zeta_pause",
    "zeta_resume",
    "zeta_start",
    "zeta_status",
    "zeta_value",
    "zeta_verify",
]
