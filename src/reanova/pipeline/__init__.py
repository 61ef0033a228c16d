"""What the Snakemake rules call: the settings, the files of each job, and the jobs themselves."""
