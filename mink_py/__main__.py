"""`python -m mink_py` is the `mink` command."""

from mink_py.cli import main

if __name__ == "__main__":
    main()
