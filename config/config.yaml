# README.md in this folder describes each key.
seed: 20260101
replications: null
papers: null
delacre_supplement: null
