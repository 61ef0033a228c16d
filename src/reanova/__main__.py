import sys

from reanova.cli import main

sys.exit(main())
