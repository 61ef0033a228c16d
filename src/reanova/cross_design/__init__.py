"""Every test on every paper's design. It is our extension, and changes no verdict of the replication."""
