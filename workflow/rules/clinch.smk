# Clinch (1979): should a test of variances choose the test of means?
# src/reanova/papers/clinch/ says what each cell simulates, and clinch_build_table in steps.smk builds each table.


rule clinch:
    input:
        design=expand("reports/clinch/table_{n:02}.md", n=[1, 2, 3, 4, 5]),
        conditions="reports/clinch/figure_01.svg",
        tests_of_means=expand("reports/clinch/table_{n:02}.md", n=[6, 7, 8, 9]),
        power_in_small_samples=expand("reports/clinch/figure_{n:02}.svg", n=[2, 3, 4, 5, 6]),
        power_in_large_samples=expand("reports/clinch/figure_{n:02}.svg", n=[7, 8, 9, 10]),
        tests_of_variances=expand("reports/clinch/table_{n:02}.md", n=[10, 11, 12]),
        sequential_procedures=expand("reports/clinch/table_{n:02}.md", n=[13, 14, 15, 16]),
        transformations=expand("reports/clinch/table_{n:02}.md", n=[17, 18]),
        numbers_in_the_prose="reports/clinch/text.md",
        page="reports/clinch/index.html",
        behind_the_page=PAPERS["clinch"].everything,
