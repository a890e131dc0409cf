from tests.runs.support import no_run_outlives_the_test  # noqa: F401
