"""Every test on every paper's design. It is our extension, and changes no verdict of the replication."""

KEY = "cross_design"  # its target, and its folder under results/ and reports/
