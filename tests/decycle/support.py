from tests.support.plans import assert_decycles  # noqa: F401
