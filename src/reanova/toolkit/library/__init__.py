"""What a Python user calls: the tests on their own data, and `simulate`."""
