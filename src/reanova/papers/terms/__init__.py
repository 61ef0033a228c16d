"""The terms in which a paper is written down: quantities, tables, figures and claims. No published result."""
