from tests.support.processes import all_gone, family, needs_ctrl_c, until  # noqa: F401

no_run_outlives_the_test = None
