"""The entry of the trigpoint command."""

import gc
import os
import sys


def main() -> int:
    # The solver's blocks are small, so threads cost more than they gain. This must precede NumPy.
    for name in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")
    # Reading makes millions of strings and lists, and looking for cycles among them is wasted time.
    gc.set_threshold(1_000_000, 100, 100)
    from .command.run import run

    status = run(sys.argv[1:])
    gc.freeze()
    return status


if __name__ == "__main__":
    sys.exit(main())
