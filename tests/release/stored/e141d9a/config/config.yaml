seed: 11
replications: 2e3
papers: [hartung, mendes]
delacre_supplement: null
