"""Runs one module of unittest cases for CTest, to which a status of 77 means skipped."""

import sys
import unittest

sys.path.insert(0, ".")
result = unittest.main(module=None, argv=["test", "-v", *sys.argv[1:]], exit=False).result
sys.exit(1 if not result.wasSuccessful() or not result.testsRun else 77 if result.skipped else 0)
