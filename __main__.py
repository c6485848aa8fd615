"""The start of `forest-carbon`, and of `python -m forest_carbon`, which is the same program."""

import signal
import sys


def main() -> int:
    """Loads the program only once Ctrl+C can be caught. Libraries that are interrupted while loading raise other errors."""
    interruptions = []

    def interrupt(number: int, frame: object) -> None:
        interruptions.append(number)
        raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:  # a job in the background ignores Ctrl+C
        signal.signal(signal.SIGINT, interrupt)
    try:
        from .core.terminal import program

        return program.main()
    except BaseException:
        if not interruptions:
            raise
        return 128 + signal.SIGINT
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # only Python's own clean-up is left


if __name__ == "__main__":
    sys.exit(main())
