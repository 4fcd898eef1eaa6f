"""Now ``hitset.oracle.hunt.jobs``."""

from hitset.oracle.hunt.jobs import *  # noqa: F403
