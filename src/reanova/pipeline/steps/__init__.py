"""What the jobs do. A rule names a function of these modules, and gives an option for each of its arguments."""
