entries:
  - id: mp_grand_mean
    kind: choice
    title: The grand mean of MP weights each group by n
    where: Equation 1.2
    paper_says: The squared distances carry the weight n, though a group has n − 1 scores. The grand mean is not defined.
    we_did: Weighted the grand mean by n too.
    why: Section 1.1.7 says that the numerator is that of Levene's test. With equal sizes the question does not arise.
    cells:
      - {procedure: MP}

  - id: beta_6_1.5
    kind: reading
    title: The beta distribution is Beta(6, 1.5)
    where: Section 2 and Tables 2 to 6
    paper_says: The data are Beta(6.5, 1). Table 1, section 1 and parts of section 3 say Beta(6, 1.5).
    we_did: Reproduced Beta(6.5, 1), and simulated Beta(6, 1.5) beside it.
    why: The printed rates are those of the less skewed distribution, whose mean Table 1 also gives.
    cells:
      - {distribution: "beta(6.5,1)", procedure: &all_but_mp [Bart, Lev1, Lev2, Lev3, Lev4]}
    excluding:
      - {item: table_04, variances: "1:1:4"}

  - id: beta_6_1.5_var_1_1_3
    kind: reading
    title: One beta block has the variances 1:1:3
    where: Table 4, beta, 1:1:4
    paper_says: The variances are 1:1:4.
    we_did: Simulated Beta(6, 1.5) with the variances 1:1:3 beside the described condition, for all tests but MP.
    why: >-
      The block prints far less power than the Weibull block, which it resembles elsewhere. Its MP column is not
      affected, which is why MP seems to lead there.
    cells:
      - {item: table_04, distribution: "beta(6.5,1)", variances: "1:1:4", procedure: *all_but_mp}

  - id: bartlett_chi2_2
    kind: reading
    title: Bartlett's test on two equal groups had chi-square(2) data
    where: Tables 2 and 3, chi-square, k = 2
    paper_says: The data are chi-square with 3 degrees of freedom.
    we_did: Simulated 2 degrees of freedom beside it, for this column with equal sizes.
    why: Its Type I errors are out of line with those for unequal sizes in the same column.
    cells:
      - distribution: chi2(3)
        procedure: Bart
        sizes: ["4:4", "6:6", "8:8", "10:10", "12:12", "14:14", "16:16", "18:18", "20:20"]

  - id: weibull_n_minus_2
    kind: reading
    title: A Weibull block of Table 2 has slipped by one row
    where: Table 2, Weibull, k = 3, n = 6 to 20
    paper_says: Each row has three groups of n.
    we_did: Simulated groups of n − 2 beside it, for all tests but MP.
    why: The row for n = 6 nearly repeats that for n = 4, and each later row has the rates of the size above it.
    cells:
      - item: table_02
        distribution: weibull(1.5,1)
        procedure: *all_but_mp
        sizes: ["6:6:6", "8:8:8", "10:10:10", "12:12:12", "14:14:14", "16:16:16", "18:18:18", "20:20:20"]

  - id: mp_as_run
    kind: reading
    title: MP was computed otherwise than described
    where: Sections 1.1.6 and 2, and equation 1.2
    paper_says: >-
      The n − 1 values left after merging the extremes are scored as |x − c²|, with c their mean, and F has N − 2k
      in its denominator. All data are standardised.
    we_did: >-
      Simulated this beside it. c is as described, but all n original values are scored, and a third group uses the
      second group's c. The statistic is the ordinary ANOVA F, against the critical value of F(k − 1, N − 2k). The
      beta data are Beta(1.5, 6), and t(5) keeps its variance of 5/3.
    why: >-
      As described, MP has neither the printed level nor the printed power. The reading has five parts, all found
      from the printed rates. The rivals are simpler changes to the described statistic, on the reading's data.
    cells:
      - {procedure: MP}
    rivals:
      mp_midrange: the midrange in place of the half range
      mp_centre_not_squared: c in place of c²

  - id: smaller_run_equal_sizes
    kind: reading
    title: The run behind the rates with equal sizes
    where: Section 2
    paper_says: Each condition has 300,000 data sets.
    we_did: &estimated >-
      Estimated the count at which the median |z| under the other readings is that of a standard normal. Only
      reading_z uses it; se_published and z keep the stated count.
    why: &scatter >-
      The rates scatter more than the stated count allows, and the tests of one row err together, as they do on
      shared data. A cell that needs this estimate is merely consistent with a smaller run, and is counted apart.
    implied_replications: true
    cells:
      - {item: ["table_0[2-6]", text], groups: ["2", "3"]}
    excluding: &unequal
      - {item: ["table_0[56]"]}
      - {sizes: ["4:8", "10:15", "20:30", "4:8:10", "10:15:25", "20:40:60"]}

  - id: smaller_run_unequal_sizes
    kind: reading
    title: The run behind the rates with unequal sizes
    where: Section 2
    paper_says: Each condition has 300,000 data sets.
    we_did: *estimated
    why: *scatter
    implied_replications: true
    cells: *unequal

  - id: lev1_repeats_bartlett
    kind: misprint
    title: Three powers of Lev1 repeat those of Bartlett
    where: Table 5, beta, 1:4, inverse pairing
    paper_says: Lev1 and Bartlett have the same power, to two decimals, in three rows.
    we_did: Compared the cells as printed.
    why: The values fit Bartlett, and seem to have been copied one column to the right, in print or by the scan.
    cells:
      - {item: table_05, row: ["10", "11", "12"], column: "8"}

  - id: power_does_not_grow
    kind: misprint
    title: One power of Bartlett's test does not grow with the sizes
    where: Table 5, Weibull, 1:2, sizes 20:30
    paper_says: The power is 23.98, hardly more than the 23.69 at 10:15.
    we_did: Compared the cell as printed.
    why: The reverse sizes 30:20 print 39.64, and every other test gains much between these rows. The slip may be the scan's.
    cells:
      - {item: table_05, row: "15", column: "1"}

  - id: lone_levels
    kind: misprint
    title: Four Type I errors out of line with their columns
    where: Table 2
    paper_says: Each is printed once.
    we_did: Compared the cells as printed.
    why: >-
      The next rows of each column fit, and one digit would account for each. This table is the most damaged in
      our copy, so the digits may well be the scan's.
    cells:
      - {item: table_02, row: ["1", "48"], column: "7"}
      - {item: table_02, row: "2", column: "1"}
      - {item: table_02, row: "13", column: "6"}

  - id: mp_in_the_prose
    kind: misprint
    title: The prose and Table 2 differ on one level of MP
    where: Section 3 and Table 2
    paper_says: For two chi-square groups of 16, the prose has 5.12 and the table 5.23.
    we_did: Compared each as printed.
    why: The other eleven rates of that passage repeat the table exactly. Either value may be the scan's.
    cells:
      - {item: text, row: "1", column: "6"}

  - id: beta_variance
    kind: misprint
    title: A variance of 1.36 for a beta distribution
    where: Table 1
    paper_says: Beta(6, 1.5) has the variance 1.36.
    we_did: Computed the variance.
    why: >-
      No distribution between 0 and 1 has a variance above 0.25. The digits are close to those of the standard
      deviation, with the point moved, in print or by the scan.
    cells:
      - {item: table_01, row: "3", column: "2"}

  - id: beta_shape
    kind: unexplained
    title: The skewness and kurtosis of the beta distribution
    where: Table 1
    paper_says: They are −1.00 and 0.60.
    we_did: Computed those of Beta(6, 1.5), as the row is labelled.
    why: They look like values rounded to one digit and printed with two decimals. Those of Beta(6.5, 1) are further off.
    cells:
      - {item: table_01, row: "3", column: ["3", "4"]}

  - id: mp_two_unequal_chi_square_groups
    kind: unexplained
    title: MP with two chi-square groups of unequal size
    where: Tables 2 and 5
    paper_says: The method is that of every other cell.
    we_did: Tried the described method and the reading mp_as_run.
    why: Neither fits this block, though the reading fits the same sizes under the other three distributions.
    cells:
      - {distribution: chi2(3), procedure: MP, sizes: ["4:8", "10:15", "20:30", "8:4", "15:10", "30:20"]}

  - id: mp_three_groups
    kind: unexplained
    title: MP with three groups, mostly at the sizes 60:40:20
    where: Tables 2 and 6
    paper_says: The method is that of every other cell.
    we_did: Tried the described method and the reading mp_as_run.
    why: >-
      The reading comes within a few points, and fits most other cells of three groups. It may not have the whole
      of how the third group was treated.
    cells:
      - {item: table_06, procedure: MP, sizes: ["60:40:20", "10:8:4", "4:8:10"]}
      - {item: table_02, row: "9", column: "12"}

  - id: mp_labelled_lev1
    kind: erratum
    title: The MP statistic is labelled Lev1
    where: Equation 1.2
    paper_says: The left side of the equation is Lev1.
    we_did: Read it as MP.
    why: The sentence before it defines MP, and Lev1 is equation 1.1.

  - id: sufficient_power
    kind: erratum
    title: Sufficient power is both 80% and 70%
    where: Sections 2 and 3
    paper_says: Section 2 takes 0.80 as sufficient, and section 3 takes 70%.
    we_did: Judged the conclusions at 70%.
    why: They are all stated in section 3.
