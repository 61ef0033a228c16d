# Hartung, Argaç and Makambi (2002): seven tests of equal means in small groups. Table III is table_03.
# src/reanova/papers/hartung/ says what each cell simulates, and hartung_build_table in steps.smk builds each table.


rule hartung:
    input:
        designs=expand("reports/hartung/table_{n:02}.md", n=[1, 2]),
        type_i_error_normal=expand("reports/hartung/table_{n:02}.md", n=[3, 4, 5]),
        type_i_error_skewed=expand("reports/hartung/table_{n:02}.md", n=[6, 7, 8]),
        power_normal=expand("reports/hartung/table_{n:02}.md", n=[9, 10, 11, 12, 13, 14]),
        power_skewed=expand("reports/hartung/table_{n:02}.md", n=[15, 16, 17, 18, 19, 20]),
        worked_example=expand("reports/hartung/example_{part}.md", part=["data", "tests", "levels"]),
        numbers_in_the_prose="reports/hartung/text.md",
        page="reports/hartung/index.html",
        behind_the_page=PAPERS["hartung"].everything,
