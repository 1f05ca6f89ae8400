"""``python -m leaneeg``, for where the command is not on the path."""

import sys

from leaneeg.cli import main

sys.exit(main())
