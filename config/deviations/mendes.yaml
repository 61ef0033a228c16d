entries:
  - id: mp_grand_mean
    kind: choice
    title: The grand mean in the MP statistic is not defined
    where: Equation 1.2
    paper_says: >-
      Equation 1.2 weights each group's squared distance from the grand mean by its size n, though the group has n − 1
      scores. The paper does not define the grand mean.
    we_did: We weighted each group by n in the grand mean too.
    why: >-
      Section 1.1.7 says that the numerator is that of Levene's test, which has these weights. With equal group sizes
      the weights make no difference.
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
      We took Beta(6, 1.5) as the paper's distribution, and also simulated Beta(6.5, 1) for every test and condition.
      The comparison of the two leaves out MP and the 1:1:4 block of Table 4, which differ from print for other
      reasons.
    why: The printed rates are those of Beta(6, 1.5), the less skewed of the two, whose mean Table 1 also gives.
    cells:
      - {distribution: "beta(6.5,1)", procedure: &all_but_mp [Bart, Lev1, Lev2, Lev3, Lev4]}
    excluding:
      - {item: table_04, variances: "1:1:4"}
    rivals:
      beta_6.5_1: Beta(6.5, 1)

  - id: beta_6_1.5_var_1_1_3
    kind: reading
    title: The beta powers headed 1:1:4 in Table 4 fit the variances 1:1:3
    where: Table 4, beta, 1:1:4
    paper_says: The three groups have the variances 1:1:4.
    what_fits: The powers of Bartlett's test and the four Levene tests fit the variances 1:1:3.
    we_did: We simulated both sets of variances for these five tests.
    why: >-
      This block prints far less power than the Weibull block, which the beta powers resemble elsewhere. The powers of
      MP in the same rows are not lowered, which is why MP seems to lead there.
    how_sure: >-
      We are fairly sure, since one change fits five tests at all nine group sizes. We found this from the printed
      rates themselves, so its fit is no independent test.
    cells:
      - {item: table_04, distribution: "beta(6.5,1)", variances: "1:1:4", procedure: *all_but_mp}

  - id: bartlett_chi2_2
    kind: reading
    title: Bartlett's test on two equal groups fits chi-square data with 2 degrees of freedom, not 3
    where: Tables 2 and 3, chi-square, k = 2
    paper_says: The chi-square data have 3 degrees of freedom.
    what_fits: The rates of Bartlett's test for two groups of equal size fit chi-square data with 2 degrees of freedom.
    we_did: We simulated both distributions for these rates.
    why: >-
      The printed Type I error rates with equal group sizes are well above those with similar unequal sizes in the
      same column, which fit 3 degrees of freedom.
    how_sure: >-
      We are fairly sure, since one change fits both the Type I error rates and the powers. We found this from the
      printed rates themselves, so its fit is no independent test.
    cells:
      - distribution: chi2(3)
        procedure: Bart
        sizes: ["4:4", "6:6", "8:8", "10:10", "12:12", "14:14", "16:16", "18:18", "20:20"]

  - id: weibull_n_minus_2
    kind: reading
    title: The Weibull rates for three groups in Table 2 seem to have slipped by one row
    where: Table 2, Weibull, k = 3, n = 6 to 20
    paper_says: The row labelled n has three groups of size n.
    what_fits: From n = 6 on, the rates of all tests but MP fit groups of size n − 2, which belong one row higher.
    we_did: We simulated both group sizes for these five tests.
    why: The row for n = 6 nearly repeats that for n = 4, and each later row has the rates of the size above it.
    how_sure: >-
      We are fairly sure of the first rows. In the last rows, neighbouring sizes have nearly the same rates. We found
      this from the printed rates themselves, so its fit is no independent test.
    cells:
      - item: table_02
        distribution: weibull(1.5,1)
        procedure: *all_but_mp
        sizes: ["6:6:6", "8:8:8", "10:10:10", "12:12:12", "14:14:14", "16:16:16", "18:18:18", "20:20:20"]

  - id: mp_as_run
    kind: reading
    title: The rates of the new MP test fit another computation than the one described
    where: Sections 1.1.6 and 2, and equation 1.2
    paper_says: >-
      MP, the authors' new test of equal variances, replaces the smallest and the largest value of each group by one
      value, half their difference. With c the mean of the n − 1 values that result, it scores each of them as |x −
      c²|. The statistic is an ANOVA F of the scores for k groups and N observations, with N − 2k as the divisor
      within groups and as the degrees of freedom of the critical value. All data are standardised to mean 0 and
      variance 1 before a group is multiplied by its standard deviation.
    what_fits: >-
      Most printed rates of MP fit a computation with five changes, three to the statistic and two to the data. Of the
      paper's six tests, only MP can detect the changes to the data, because only MP depends on their sign and scale.
    changes:
      - >-
        All n original values of a group are scored, including its smallest and largest. The mean c is computed as
        described.
      - >-
        The sum of squares within groups is divided by N − k, as in an ordinary ANOVA. The critical value keeps N − 2k
        degrees of freedom.
      - >-
        A third group is scored with the second group's c in place of its own.
      - >-
        The beta data are mirrored: Beta(1.5, 6) in place of Beta(6, 1.5).
      - >-
        The t(5) data keep their variance of 5/3, and are not standardised.
    we_did: >-
      We simulated MP both as described and with the five changes. Our reproduced values are those of MP as described.
      Its chi-square powers in Table 5 need a further change, and are treated apart.
    why: >-
      As described, MP has neither the printed Type I error rate nor the printed power, while most rates of the other
      five tests fit the same design. To see what each change contributes, we left it out and kept the other four. We
      did so for three equal groups of 4 to 10 in Tables 2 and 4: with all data for changes 1 to 3, beta data for
      change 4, and t(5) data for change 5. On the Type I error rates for two groups we also tried two simpler
      explanations, each with changes 4 and 5: the midrange in place of half the range, and c in place of c². The
      counts that follow include a few values that come close by chance, in blocks that we list as unexplained.
    how_sure: >-
      We are sure that MP as described does not give the printed rates. The five changes are our inference: we found
      them by trial, comparing variants with the printed rates, and did not record how many variants we tried. Their
      fit is therefore no independent test. We have not seen the authors' program, and some rates with unequal group
      sizes remain unexplained.
    cells:
      - {procedure: MP}
    excluding: &chi_square_of_table_5
      - {item: table_05, distribution: chi2(3), procedure: MP}
    rivals:
      mp_without_change_1: "Without change 1: only the n − 1 merged values are scored"
      mp_without_change_2: "Without change 2: the squares within groups are divided by N − 2k"
      mp_without_change_3: "Without change 3: the third group has its own c"
      mp_without_change_4: "Without change 4: the beta data are not mirrored"
      mp_without_change_5: "Without change 5: the t(5) data are standardised"
      mp_midrange: MP as described, but with the midrange in place of half the range
      mp_centre_not_squared: MP as described, but with c in place of c²

  - id: mp_chi2_standardised_as_2
    kind: reading
    title: The chi-square powers of MP in Table 5 fit data standardised as if they had 2 degrees of freedom
    where: Section 2 and Table 5
    paper_says: The data are chi-square with 3 degrees of freedom, standardised to mean 0 and variance 1.
    what_fits: >-
      These powers fit MP as we infer it, on chi-square(3) data transformed to (x − 2) / 2. That would standardise
      chi-square data with 2 degrees of freedom.
    we_did: >-
      We searched over the degrees of freedom, the shift and scale of the data, the centre c, its exponent and the
      group that it comes from, the scores, and the critical value.
    why: >-
      No other test depends on the shift or scale of the data, and only MP deviates here. We chose this variant on the
      rows with increasing group sizes, and it also fits the rows with decreasing sizes, which we held out. Bartlett's
      test on two equal groups also points to 2 degrees of freedom.
    how_sure: >-
      We are unsure. The search was wide, and MP's Type I error rates at the same group sizes do not fit this variant.
    variants_tried: 1914
    cells: *chi_square_of_table_5
    rivals:
      mp_standardised_as_described: MP as we infer it, on data standardised as described

  - id: smaller_run_equal_sizes
    kind: reading
    title: The rates with equal group sizes are too noisy for the stated number of replications
    where: Section 2
    paper_says: Each condition was simulated 300,000 times.
    what_fits: &smaller The printed rates scatter around ours as they would in a run with fewer replications.
    we_did: &estimated >-
      We estimated the number of replications at which the median |z| is that of a standard normal variable, after
      allowing for the other causes that we found. The interval of that estimate allows for the Monte Carlo error of
      both runs.
    why: &scatter >-
      The printed rates differ from ours in both directions, by more than 300,000 replications allow. The tests of one
      row err together, as they do when they share their simulated data.
    how_sure: &fitted >-
      The excess scatter is clear, but a smaller run is only one possible cause. We fitted the number to these same
      rates, so their good fit under it is no evidence. Rates that fit only under this estimate are counted apart.
    implied_replications: true
    cells:
      - {item: ["table_0[2-6]", text], groups: ["2", "3"]}
    excluding: &unequal
      - {item: ["table_0[56]"]}
      - {sizes: ["4:8", "10:15", "20:30", "4:8:10", "10:15:25", "20:40:60"]}

  - id: smaller_run_unequal_sizes
    kind: reading
    title: The rates with unequal group sizes are far too noisy for the stated number of replications
    where: Section 2
    paper_says: Each condition was simulated 300,000 times.
    what_fits: *smaller
    we_did: *estimated
    why: *scatter
    how_sure: *fitted
    implied_replications: true
    cells: *unequal

  - id: lev1_repeats_bartlett
    kind: misprint
    title: Some powers of Levene's test Lev1 in Table 5 repeat those of Bartlett's test
    where: Table 5, beta, 1:4, inverse pairing
    paper_says: >-
      Lev1 has the powers 27.06%, 59.08% and 87.28%, the same to two decimals as Bartlett's test in those rows.
    what_fits: The values are those of Bartlett's test, and seem to have been copied one column to the right.
    we_did: We compared the values as printed, and left them out when testing the conclusions on the printed tables.
    why: The values fit our powers for Bartlett's test, and the two tests tie nowhere else in the table.
    how_sure: >-
      We are sure that the values are misplaced. Our copy is a scan, so the slip may be the scan's or our
      transcription's.
    cells:
      - {item: table_05, row: ["10", "11", "12"], column: "8"}

  - id: power_does_not_grow
    kind: misprint
    title: A power of Bartlett's test in Table 5 does not grow with the group sizes
    where: Table 5, Weibull, 1:2, sizes 20:30
    paper_says: The power at group sizes 20:30 is 23.98%, hardly more than the 23.69% at 10:15.
    what_fits: A much higher power fits, close to the 39.64% printed for the reverse sizes 30:20.
    we_did: We compared the value as printed, and left it out when testing the conclusions on the printed tables.
    why: >-
      Every other test gains much power between these two rows, as Bartlett's test does under the other distributions.
    how_sure: >-
      We are sure that the value is wrong. Our copy is a scan, so the slip may be the scan's or our transcription's.
    cells:
      - {item: table_05, row: "15", column: "1"}

  - id: lone_levels
    kind: unexplained
    title: Isolated rates differ from ours, though the rates around them fit
    where: Table 2
    paper_says: Table 2 has Type I error rates of 14.90%, 21.19%, 18.03%, 5.09% and 6.52%.
    what_fits: >-
      No change of method fits these values. A slip of one digit would fit the first two, as 14.09% and 25.19%, but
      some such slip fits almost any lone value, so we do not call them misprints.
    we_did: >-
      In case a Type I error rate had been misplaced, we compared it with our rates of the same test under the other
      group sizes and distributions, up to 69 of them.
    why: >-
      Nothing in the paper marks these values as misprints, and their columns run plausibly. For three of them, the
      neighbours fit only by a method that we infer.
    how_sure: >-
      We do not know the cause. Table 2 is the most damaged table in our scanned copy, so a digit may have been
      misread.
    variants_tried: 69
    cells:
      - {item: table_02, row: ["1", "48"], column: "7"}
      - {item: table_02, row: "2", column: "1"}
      - {item: table_02, row: "9", column: "12"}
      - {item: table_02, row: "13", column: "6"}

  - id: mp_in_the_prose
    kind: misprint
    title: The text and Table 2 differ on a Type I error rate of MP
    where: Section 3 and Table 2
    paper_says: >-
      For two chi-square groups of 16, the text gives MP a Type I error rate of 5.12% and Table 2 gives 5.23%.
    what_fits: The text should repeat the table, so we take its 5.12% for a misprint of 5.23%.
    we_did: We compared both values as printed, and used that of the table when testing the conclusions.
    why: The other eleven rates of that passage repeat the table exactly.
    how_sure: >-
      One of the two values is a slip, but they are too close for a simulation to say which. It may be the scan's.
    cells:
      - {item: text, row: "1", column: "6"}

  - id: beta_variance
    kind: misprint
    title: Table 1 prints a variance of 1.36 for a beta distribution
    where: Table 1
    paper_says: Table 1 gives 1.36 as the variance of Beta(6, 1.5).
    what_fits: >-
      The variance is 0.0188. The printed digits are close to those of the standard deviation, 0.137, with the decimal
      point moved.
    we_did: We computed the variance exactly.
    why: No distribution between 0 and 1 has a variance above 0.25.
    how_sure: >-
      We are sure that the value is wrong, and only guess how it arose. Our copy is a scan, so the slip may be the
      scan's or our transcription's.
    cells:
      - {item: table_01, row: "3", column: "2"}

  - id: beta_shape
    kind: unexplained
    title: The skewness and kurtosis in Table 1 are not quite those of Beta(6, 1.5)
    where: Table 1
    paper_says: Beta(6, 1.5) has a skewness of −1.00 and an excess kurtosis of 0.60.
    what_fits: No beta distribution that we tried has this pair of values. Beta(6, 1.5) comes closest.
    we_did: >-
      We computed both moments of every beta distribution that is not skewed to the right and has parameters from 0.5
      to 10 in steps of 0.5.
    why: Both printed values are round numbers, so they may be rough values printed with two decimals.
    how_sure: Our values are exact, but we do not know the cause. No simulated rate depends on these two values.
    variants_tried: 210
    cells:
      - {item: table_01, row: "3", column: ["3", "4"]}

  - id: mp_two_unequal_chi_square_groups
    kind: unexplained
    title: MP's Type I error rates for two chi-square groups of unequal size fit no method that we could confirm
    where: Table 2
    paper_says: MP has Type I error rates of 7.32%, 7.83% and 6.71% at the group sizes 4:8, 10:15 and 20:30.
    what_fits: >-
      Nothing fits that we can confirm. MP as we infer it comes close if the data are centred at 2 in place of their
      mean of 3.
    we_did: >-
      We searched these rates together with the powers of Table 5. We varied the degrees of freedom, the shift and
      scale of the data, the centre c, its exponent and the group that it comes from, the scores, and the critical
      value.
    why: >-
      The printed rates are higher than MP gives with our five changes, and lower than under the standardisation that
      fits the powers of Table 5.
    how_sure: >-
      We do not know the cause. Three rates cannot establish a variant picked from so many, and no other rates can
      check it.
    variants_tried: 1914
    cells:
      - {item: table_02, distribution: chi2(3), procedure: MP, sizes: ["4:8", "10:15", "20:30"]}

  - id: mp_three_groups
    kind: unexplained
    title: Some powers of MP with three unequal groups differ from print even with our five changes
    where: Table 6, at the group sizes 60:40:20, and at 4:8:10 and 10:8:4 except with Weibull data
    paper_says: Table 6 gives the power of MP for three groups of unequal size, by the method of section 1.1.6.
    what_fits: >-
      Nothing fits that we can confirm. MP with our five changes comes within a few points, and is usually closer than
      MP as described.
    we_did: >-
      We varied which group's centre c each group uses, its exponent and divisor, the weights, the sums of squares,
      the degrees of freedom, the group sizes, and the shift and scale of the data. We ranked the variants on the
      chi-square and Weibull rates, and checked them on the beta and t(5) rates.
    why: >-
      At 60:40:20, the variants that fit the first rates fail the check. At the small sizes, the printed powers all
      lie a little above those of our five changes, and several unrelated variants fit alike, among them N − k degrees
      of freedom for the critical value.
    how_sure: We do not know the cause. Our five changes may not capture all of how the third group was treated.
    variants_tried: 425
    cells:
      - {item: table_06, procedure: MP, sizes: "60:40:20"}
      - {item: table_06, procedure: MP, sizes: ["10:8:4", "4:8:10"], distribution: [chi2(3), "beta(6.5,1)", t(5)]}

  - id: mp_labelled_lev1
    kind: erratum
    title: The MP statistic is labelled Lev1
    where: Equation 1.2
    paper_says: The left side of equation 1.2 is Lev1, the name of Levene's first test.
    we_did: We took the equation to define MP.
    why: The sentence before the equation introduces MP, and equation 1.1 has already defined Lev1.

  - id: sufficient_power
    kind: erratum
    title: Sufficient power is given both as 80% and as 70%
    where: Sections 2 and 3
    paper_says: Section 2 takes a power of 80% as sufficient, and section 3 takes 70%.
    we_did: We tested the conclusions at 70%.
    why: All conclusions on sufficient power are in section 3.

  - id: levene_sizes_under_weibull
    kind: erratum
    title: Two sentences differ on the group size that Lev1 and Lev4 need with Weibull data
    where: Section 3, on the variance ratio 1:1:4
    paper_says: >-
      One sentence has the Levene tests Lev1 and Lev4 reach 70% power from groups of 16, and the next only in large
      groups.
    we_did: We tested the second sentence.
    why: >-
      Table 4 fits the second sentence. The size in the first is that of MP, which the passage otherwise leaves out,
      so the names may have been repeated by mistake, in print or by the scan.
