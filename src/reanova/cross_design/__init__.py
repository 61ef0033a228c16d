"""Every test on the designs of all five papers. This is our extension, and changes no verdict."""
