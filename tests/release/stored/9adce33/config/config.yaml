seed: 23
replications: 1000
papers: [mendes]
