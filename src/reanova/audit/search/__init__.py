"""The search for the slips that would make deviating values fit. docs/method.md gives its rules and its record.

Published values only rank the candidates. Nothing here changes a verdict or a reproduced value.
"""
