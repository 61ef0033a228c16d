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
    kind: erratum
    title: The beta distribution is given both as Beta(6, 1.5) and as Beta(6.5, 1)
    where: Sections 1 to 3 and Tables 1 to 6
    paper_says: >-
      Section 1, Table 1 and most of section 3 have Beta(6, 1.5). Section 2, one sentence of section 3 and the labels
      of Tables 2 to 6 have Beta(6.5, 1).
    we_did: >-
      Reproduced Beta(6, 1.5), and simulated Beta(6.5, 1) as its rival for every test and condition. The two are
      compared on the cells that need no reading.
    why: The printed rates are those of the less skewed distribution, whose mean Table 1 also gives.
    cells:
      - {distribution: "beta(6.5,1)", procedure: &all_but_mp [Bart, Lev1, Lev2, Lev3, Lev4]}
    excluding:
      - {item: table_04, variances: "1:1:4"}
    rivals:
      beta_6.5_1: Beta(6.5, 1)

  - id: beta_6_1.5_var_1_1_3
    kind: reading
    title: One beta block of Table 4 fits the variances 1:1:3, where it is headed 1:1:4
    where: Table 4, beta, 1:1:4
    paper_says: The variances are 1:1:4.
    we_did: Simulated the variances 1:1:3 beside the described condition, for all tests but MP.
    why: >-
      The block prints far less power than the Weibull block, which it resembles elsewhere. Its MP column is not
      affected, which is why MP seems to lead there.
    cells:
      - {item: table_04, distribution: "beta(6.5,1)", variances: "1:1:4", procedure: *all_but_mp}

  - id: bartlett_chi2_2
    kind: reading
    title: Bartlett's test on two equal groups fits chi-square data with 2 degrees of freedom, not 3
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
    title: A Weibull block of Table 2 seems to have slipped by one row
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
    title: The rates of the new MP test fit another computation than the one described
    in_brief: >-
      The new MP test, as described, has neither the printed level nor the printed power; most of its rates fit a
      reading in five parts that we inferred from them.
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
    excluding: &chi_square_of_table_5
      - {item: table_05, distribution: chi2(3), procedure: MP}
    rivals:
      mp_midrange: the midrange in place of the half range
      mp_centre_not_squared: c in place of c²

  - id: mp_chi2_standardised_as_2
    kind: reading
    title: The chi-square powers of MP in Table 5 fit data standardised as if they had 2 degrees of freedom
    where: Section 2 and Table 5
    paper_says: The data are chi-square with 3 degrees of freedom, standardised to mean 0 and variance 1.
    we_did: >-
      Simulated the other computation of MP on (x − 2) / 2 beside it, which has the mean and standard deviation of
      chi-square(2). The search varied the degrees of freedom, the shift and scale of the data, the centre, its
      power and its group, the scores, and the critical value.
    why: >-
      No other test depends on the shift or scale of the data, and only MP deviates here. The search ranked its
      variants on the rising sizes, and the find fits the falling sizes too. Bartlett's test on two equal groups also
      points to chi-square(2). The Type I errors at these sizes do not fit it, so the evidence is incomplete.
    variants_tried: 1914
    cells: *chi_square_of_table_5
    rivals:
      mp_standardised_as_described: the other computation of MP, on data standardised as described

  - id: smaller_run_equal_sizes
    kind: reading
    title: The rates with equal sizes scatter as if from fewer data sets than stated
    in_brief: The rates also scatter more than the stated run allows, so we fitted two smaller run sizes.
    where: Section 2
    paper_says: Each condition has 300,000 data sets.
    we_did: &estimated >-
      Estimated the count at which the median |z| under the other readings is that of a standard normal. Only
      reading_z uses it; se_published and z keep the stated count. An RMS z near 1 under this count follows from
      the fit, and is no evidence for it. The interval allows for the error of both runs.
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
    title: The rates with unequal sizes scatter as if from far fewer data sets than stated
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
    kind: unexplained
    title: Six isolated rates miss, though the rates around them fit
    where: Tables 2 and 4
    paper_says: Five are Type I errors and one is a power. Each is printed once.
    we_did: >-
      Compared the cells as printed. Each Type I error was also set against our levels of the same test under the other
      sizes and distributions, up to 69 of them, in case it had been misplaced. No cause was found.
    why: >-
      Nothing in the paper marks them as misprints, and their columns run plausibly. For three of them, the
      neighbours fit only under readings that are our inference. Table 2 is the most damaged in our copy, so a digit
      may be the scan's.
    variants_tried: 69
    cells:
      - {item: table_02, row: ["1", "48"], column: "7"}
      - {item: table_02, row: "2", column: "1"}
      - {item: table_02, row: "9", column: "12"}
      - {item: table_02, row: "13", column: "6"}
      - {item: table_04, row: "22", column: "7"}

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
    title: Table 1 prints a variance of 1.36 for a beta distribution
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
    title: The skewness and kurtosis in Table 1 are not quite those of Beta(6, 1.5)
    where: Table 1
    paper_says: They are −1.00 and 0.60.
    we_did: >-
      Computed those of Beta(6, 1.5), as the row is labelled, and of every beta distribution that is not skewed to the
      right and has parameters from 0.5 to 10 in steps of 0.5. None gives the printed pair.
    why: They may be rough values printed with two decimals. Beta(6, 1.5) comes closest of all that were tried.
    variants_tried: 210
    cells:
      - {item: table_01, row: "3", column: ["3", "4"]}

  - id: mp_two_unequal_chi_square_groups
    kind: unexplained
    title: Three Type I errors of MP, for two chi-square groups of unequal size, fit none of our readings
    where: Table 2
    paper_says: The method is that of every other cell.
    we_did: >-
      Searched these cells together with the powers of Table 5, varying the degrees of freedom, the shift and scale of
      the data, the centre, its power and its group, the scores, and the critical value.
    why: >-
      They are higher than the other computation of MP gives, and lower than under the standardisation that fits the
      powers. Data standardised with a mean of 2 and the right standard deviation come close, but three cells cannot
      establish that, and no others can check it.
    variants_tried: 1914
    cells:
      - {item: table_02, distribution: chi2(3), procedure: MP, sizes: ["4:8", "10:15", "20:30"]}

  - id: mp_three_groups
    kind: unexplained
    title: Some powers of MP with three unequal groups miss our reading by up to a few points
    where: Table 6, at the sizes 60:40:20, and but for Weibull data at 4:8:10 and 10:8:4
    paper_says: The method is that of every other cell.
    we_did: >-
      Varied which group's centre each group uses and its power and divisor, the weights, the sums of squares, the
      degrees of freedom, the sizes, and the shift and scale of the data. Variants were ranked on the chi-square and
      Weibull cells, and checked on the beta and t cells. No cause was found.
    why: >-
      At 60:40:20, the variants that fit the first cells fail the check. At the small sizes the printed powers all lie
      a little above the reading, and several unrelated variants fit alike, among them N − k for the critical value.
      The reading may not have the whole of how the third group was treated.
    variants_tried: 425
    cells:
      - {item: table_06, procedure: MP, sizes: "60:40:20"}
      - {item: table_06, procedure: MP, sizes: ["10:8:4", "4:8:10"], distribution: [chi2(3), "beta(6.5,1)", t(5)]}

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

  - id: levene_sizes_under_weibull
    kind: erratum
    title: Two sentences give different sizes for Lev1 and Lev4 under Weibull
    where: Section 3, on the ratio 1:1:4
    paper_says: One has them reach sufficient power from groups of 16, and the next only in large groups.
    we_did: Judged the second.
    why: >-
      Table 4 fits the second. The size in the first is that of MP, which the passage otherwise leaves out, so the
      names may have been repeated by mistake, in print or by the scan.
