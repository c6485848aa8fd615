"""The ways in which a run stops."""


class InputError(ValueError):
    """The input can't give a sound result. The message says what, where and what to do."""


class Cancelled(Exception):
    """Raised by a progress callback to stop a run."""
