from tests.support.terminal import COMMAND, Terminal  # noqa: F401
