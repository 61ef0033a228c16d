# Parra-Frutos (2013): refinements of Levene's test for small, unequal groups.
# src/reanova/papers/parra_frutos/ says what each cell simulates, and parra_frutos_build_table in steps.smk builds each table.


rule parra_frutos:
    input:
        type_i_error="reports/parra_frutos/table_01.md",
        power="reports/parra_frutos/table_02.md",
        bartlett="reports/parra_frutos/figure_01.svg",
        type_i_error_group_a=expand("reports/parra_frutos/figure_{n:02}.svg", n=[2, 3, 4, 5, 12]),
        type_i_error_group_b=expand("reports/parra_frutos/figure_{n:02}.svg", n=[6, 7, 8, 9, 11]),
        power_figures=expand("reports/parra_frutos/figure_{n:02}.svg", n=[10, 13, 14]),
        numbers_in_the_prose="reports/parra_frutos/text.md",
        page="reports/parra_frutos/index.html",
        behind_the_page=PAPERS["parra_frutos"].everything,
