# Mendeş, Turhan and Gürbüz (2006): the new MP test of variances against Bartlett's and Levene's.
# src/reanova/papers/mendes/ says what each cell simulates, and mendes_build_joint_tables in steps.smk builds Tables 2 to 6.


rule mendes:
    input:
        distributions="reports/mendes/table_01.md",
        type_i_error="reports/mendes/table_02.md",
        power_equal_sizes=expand("reports/mendes/table_{n:02}.md", n=[3, 4]),
        power_unequal_sizes=expand("reports/mendes/table_{n:02}.md", n=[5, 6]),
        numbers_in_the_prose="reports/mendes/text.md",
        our_figure_of_mp="reports/mendes/mp_level.svg",
        page="reports/mendes/index.html",
        behind_the_page=PAPERS["mendes"].everything,
