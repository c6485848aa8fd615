"""`python -m forest_carbon` is the same program as `forest-carbon`."""

import sys

from .core.terminal.program import main

if __name__ == "__main__":
    sys.exit(main())
