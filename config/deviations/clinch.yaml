entries:
  - id: box_scheffe_subsamples
    kind: choice
    title: We infer that the size of a Box-Scheffé subsample is the square root of the smallest group's size
    where: Method, and equation 33
    paper_says: >-
      The Box-Scheffé test splits each group into subsamples, whose size is not stated. The review of earlier work
      favours 3 for small groups and 4 to 6 for large ones.
    we_did: >-
      We rounded the square root of the smallest group size up. A remainder of two or more values is a subsample of its
      own, a remainder of one joins the last subsample, and log variances are weighted by their degrees of freedom.
    why: >-
      We inferred this rule from the four sets of sizes in Tables 11 and 12, so its fit there is no independent test.
      The printed values say little about it at the size ratios 1.5 and 2.
    cells:
      - {procedure: [Box-Scheffe, FW/BS, FF*/BS, T4]}
    rivals:
      subsamples_3_and_5: subsamples of 3 at N = 48 and of 5 at N = 144

  - id: bartlett_correction
    kind: choice
    title: We take Bartlett's statistic to include its small-sample correction
    where: Equations 27 and 28
    paper_says: >-
      The review gives M for large samples and M / (1 + A) for small ones, and the Method does not say which was run.
      The formula for A is garbled in our copy.
    we_did: We used the corrected statistic M / (1 + A), with A as Bartlett defined it.
    why: The thesis calls this the form for small samples.
    cells:
      - {procedure: [Bartlett, FW/B, FF*/B]}
    rivals:
      bartlett_uncorrected: the bare M

  - id: negative_box_andersen
    kind: choice
    title: We count a negative Box-Andersen statistic as not significant
    where: The paragraph after equation 29, and Method
    paper_says: >-
      The statistic is negative where its estimate of kurtosis, c2, is below −2. The thesis does not say outright what
      is then decided.
    we_did: >-
      We compared a negative statistic with the upper critical value like any other. The sums in c2 are unweighted even
      with unequal sizes, as printed.
    why: The thesis gives the negative values as the reason why the test loses power at the most unequal variances.
    cells:
      - {procedure: [Box-Andersen, FW/BA, FF*/BA]}

  - id: jackknife_deletes_one
    kind: choice
    title: We take the jackknife to delete one observation at a time
    where: Equations 30 and 31
    paper_says: A group is divided into subgroups, of a size that the Method does not state.
    we_did: We used subgroups of one observation.
    why: That is the case for which the thesis's review of earlier work reports Miller's good results.
    cells:
      - {procedure: [Jacknife, FW/JK, FF*/JK]}

  - id: plain_median_deviations
    kind: choice
    title: We take the Brown-Forsythe test of variances to use plain deviations from the median
    where: Method, and the summary for the variance tests
    paper_says: The review describes both the median and a trimmed mean, and the summary names the median.
    we_did: >-
      We used absolute deviations from the median, with no correction for group size or for deviations that are zero by
      construction.
    why: The thesis mentions no correction.
    cells:
      - {procedure: [Brown & Forsythe, FW/BF, FF*/BF]}

  - id: raw_data_compete_in_t4
    kind: choice
    title: We choose the transformation by the smallest Box-Scheffé statistic, significant or not
    where: Method, test B7
    paper_says: Procedure T4 chooses among three transformations and the raw data. No test of significance is mentioned.
    we_did: >-
      We chose whichever of the four scales gave the smallest Box-Scheffé statistic, with that test's usual subsamples.
    why: >-
      This is the plain sense of the text. No single printed rate can confirm it, since the rates of T4 are so
      close to those of the plain F-test that either would agree.
    cells:
      - {procedure: T4}
    rivals:
      anova_f_always_transformed: the raw data do not compete

  - id: smallest_imbalance
    kind: choice
    title: At N = 48 we take the size ratio 1.5 to mean the sizes 10:11:13:14
    where: Tables 3, 6 and 17
    paper_says: Table 3 gives these sizes the ratio u = 1.4, and the tables of results have a row for u = 1.5.
    we_did: We used these sizes for the rows labelled u = 1.5.
    why: The Method calls the small imbalance 1.4 or 1.5.
    cells:
      - {item: [table_06, table_17], u: "1.5"}

  - id: means_at_equal_variances
    kind: choice
    title: With equal variances we let the means rise with the sizes where the two pairings agree
    where: Tables 8, 9 and 15
    paper_says: Rows are labelled by pairings with the variances, which mean nothing when those are equal.
    we_did: We kept the order of means and of sizes that the other rows of the block have.
    why: The discussion of power at small N uses these rows to study the pairing of means with sizes.
    cells:
      - {item: [table_08, table_09, table_15], c: "0.0", u: "3.0"}
    rivals:
      means_reversed: the means in the other order

  - id: variances_at_c_1
    kind: choice
    title: We infer that the most unequal variances are spaced as 0, 1, 2 and 9
    where: Table 1
    paper_says: The variances are printed, with their mean and their coefficient of variation c, but not their spacing.
    we_did: We derived the variances for c = 1 from the spacing 0, 1, 2, 9, and the others from even spacing.
    why: The spacing is read off the table itself, so this row's agreement checks only its mean and c.
    cells:
      - {item: table_01, c: "1.0"}

  - id: extremes_are_single_draws
    kind: choice
    title: We compare a printed minimum or maximum with what a run of the same length would give
    where: Table 5, and the largest excesses in the prose
    paper_says: >-
      Table 5 gives the lowest and highest estimate of kurtosis in one run, and the prose gives the largest excesses of
      Type I error rates over 5%.
    we_did: >-
      We reproduced the extreme that is expected in a run of the thesis's length. For Table 5, z is the normal quantile
      of the printed value's place in the distribution of that extreme.
    why: >-
      An extreme depends on the number of replications, and the distribution of the highest estimate of kurtosis is far
      from normal.
    cells:
      - {procedure: [lowest c2, highest c2]}
      - {item: text, row: ["9", "10", "11"]}

  - id: excess_at_large_n
    kind: choice
    title: We take the excess of the Brown-Forsythe test of means over 5% at N = 144 to refer to normal data
    where: Results, Type I errors of the means tests
    paper_says: >-
      At N = 144 the Type I error rate of the Brown-Forsythe test of means is at most 3.35 points from 5%. No
      distribution is named.
    we_did: We compared this figure with the conditions of Table 7 that have normal data.
    why: The sentence continues one about normal data at N = 48. The chi-square column of Table 7 itself goes higher.
    cells:
      - {item: text, row: "11"}
    rivals:
      both_distributions: the largest over both distributions

  - id: figure_layouts
    kind: choice
    title: The layout of the figures is inferred
    where: Figures 1 to 10
    paper_says: Only the captions and scraps of legend survive in our copy.
    we_did: >-
      We drew every size ratio in Figures 2, 6, 7 and 10, and left equal variances out of the averages of Figures 6 and
      10.
    why: >-
      Drawing every ratio covers whichever curves the thesis drew. Similar averages in the prose match Table 15 only
      without equal variances.

  - id: box_andersen_form
    kind: reading
    title: The Box-Andersen and combined M tests seem to use Bartlett's corrected statistic
    where: Equation 27, the paragraph after equation 29, and Method
    paper_says: >-
      Box and Andersen's statistic is Bartlett's M divided by 1 + c2 / 2, where c2 estimates the kurtosis. Equation 27
      defines M without the small-sample correction A. The paragraph is scrambled in our copy, but the formula is
      legible.
    what_fits: The printed rates fit Bartlett's corrected statistic, M / (1 + A), in place of M.
    we_did: We simulated both tests, and the procedures that use them as a pretest, with each form of the statistic.
    why: >-
      With the uncorrected M, the two tests reject more often than printed at N = 48. The thesis also describes combined
      M as Bartlett's test where c2 is negative, and its Bartlett test fits the corrected form.
    how_sure: >-
      Fairly sure. The change is small and natural, and the thesis may mean the corrected form throughout. Most single
      rates fit either form; the difference shows in the means of Table 10.
    cells:
      - {procedure: [Box-Andersen, Combined M, FW/BA, FF*/BA, FW/CM, FF*/CM]}

  - id: bias_weighted_by_size
    kind: reading
    title: The coefficients of the F-test's bias seem to weight the variances by n, not n − 1
    where: Equations 3 and 4, and Table 4
    paper_says: >-
      Box's coefficient b, which measures the bias of the F-test under unequal variances, uses a mean variance with the
      weights n − 1.
    what_fits: The printed coefficients follow from the weights n.
    we_did: We computed the coefficients with both sets of weights.
    why: Every value of Table 4 misses with the stated weights, by more as the variances become more unequal.
    how_sure: >-
      Very sure, since no simulation is involved and the weights n give the printed digits. No Type I error rate or
      power depends on these coefficients.
    cells:
      - {procedure: b}

  - id: mean_power_of_unequal_sizes
    kind: reading
    title: The mean powers of the two robust tests of variances seem to leave out equal group sizes
    where: Results, summary for the variance tests
    paper_says: >-
      The power of the Box-Scheffé test, and of Brown and Forsythe's test of variances, is averaged over all conditions
      with equal means.
    what_fits: The printed means fit the 96 conditions with unequal group sizes.
    we_did: We averaged over all 112 conditions, and over those 96.
    why: Both printed means are lower than ours for the whole set, and equal sizes give these tests more power.
    how_sure: >-
      Unsure. Only two numbers bear on it, and other subsets might fit as well. The order of the two tests is the same
      either way.
    cells:
      - {item: text, quantity: mean_power_equal_means}

  - id: contradicted_by_another_table
    kind: misprint
    title: Single rates are contradicted by other tables of the thesis
    where: Tables 6, 8 and 9
    paper_says: >-
      Table 6 gives the F-test a Type I error rate of 18.85%, Table 8 gives it a power of 47.95%, and Table 9 gives
      Welch's test a power of 88.95%.
    what_fits: >-
      The thesis's own repeats of these rates fit ours. Table 17 prints 8.85% for the first, and Tables 15 and 16 print
      means that include the other two.
    we_did: >-
      We kept the three values as printed, count them as deviating, and leave them out when we judge the conclusions.
    why: >-
      Each value disagrees with its own repeat or mean in the thesis, and that repeat or mean agrees with our
      simulation.
    how_sure: Very sure that the values are wrong. We cannot tell whether the slips are in the thesis or in our scan.
    cells:
      - {item: table_06, row: "23", column: "1"}
      - {item: table_08, row: "58", column: "4"}
      - {item: table_09, row: "20", column: "5"}

  - id: lone_rates
    kind: misprint
    title: Single powers are out of line with their printed neighbours
    where: Tables 8, 11, 12 and 15
    paper_says: Tables 8, 11, 12 and 15 give powers of 48.20%, 98.25%, 60.30% and 69.33%.
    what_fits: >-
      In each place, a value in line with its printed neighbours would fit. One or two wrong digits would explain each.
    we_did: >-
      We kept the four values as printed, count them as deviating, and leave them out when we judge the conclusions.
    why: >-
      The same tests agree with ours at the neighbouring variances. In Table 8, 48.20 stands between 21.15 and 18.70. In
      Table 11, 98.25 exceeds the test's power with equal sizes, 94.60. In Table 12, 60.30 is nearly twice the power
      with equal sizes. In Table 15, 69.33 stands among similar procedures with 58.85 to 61.33.
    how_sure: >-
      Fairly sure, though no other table repeats these values. We cannot tell whether the slips are in the thesis or in
      our scan.
    cells:
      - {item: table_08, row: "58", column: "3"}
      - {item: table_11, row: "20", column: "4"}
      - {item: table_12, row: "22", column: "1"}
      - {item: table_15, row: "29", column: "14"}

  - id: one_bias_coefficient
    kind: misprint
    title: A coefficient of the F-test's bias seems to be misprinted
    where: Table 4, u = 2, positive pairing, c = 0.2
    paper_says: Box's coefficient b is 0.9397 for this design.
    what_fits: The weights that fit the rest of the table give 0.9373.
    we_did: We kept the value as printed, and count it as deviating.
    why: >-
      The other 23 coefficients follow from one formula. They include 1.0692 for the reverse pairing, which fixes this
      value by symmetry.
    how_sure: Very sure that the value is wrong. We cannot tell whether the slip is in the thesis or in our scan.
    cells:
      - {item: table_04, row: "9"}

  - id: number_of_conditions
    kind: unexplained
    title: The thesis counts more conditions than its design has
    where: Method, and Figure 1
    paper_says: Figure 1 holds 193 conditions for each distribution and total sample size, which makes 772 in all.
    what_fits: >-
      We found no convincing way to reach these counts. The design as described has 158 distinct conditions, or 632 in
      all.
    we_did: >-
      We counted the distinct conditions, and then tried other ways to count: equal sizes, equal means or equal
      variances once for each pairing, repeats kept or dropped, and the conditions with equal means a second time.
    why: >-
      Figure 1 has 23 × 7 = 161 cells, of which three repeat another. Counting the conditions with equal means twice can
      give 193, as 161 + 32 or 158 + 35. But Tables 6 and 17 print the same rates for them, which speaks against a
      second run, and so many ways to count will reach some number by chance.
    how_sure: We do not know the cause. No printed rate and no conclusion depends on the count.
    variants_tried: 240
    cells:
      - {item: text, procedure: count}

  - id: pairings_exchanged
    kind: erratum
    title: The prose seems twice to exchange positive and negative pairing
    where: Results, power at small N with chi-square data
    paper_says: >-
      The power of Welch's test averages about 35% if larger groups have smaller variances (negative pairing), and about
      15% if they have larger ones (positive pairing). An earlier paragraph likewise gives the F-test's larger gain to
      positive pairing.
    we_did: >-
      We followed the labels of the tables, here and in judging the conclusion, and also simulated the two figures under
      the labels of the prose.
    why: Tables 8 and 15 show both comparisons the other way round.
    cells:
      - {item: text, row: ["12", "13"]}
    rivals:
      labels_of_the_prose: the pairings as the prose names them

  - id: cross_references
    kind: erratum
    title: Two cross-references point to the wrong place
    where: Results, power at small N, and power of the sequential procedures
    paper_says: Power is said to be in Table 7, and in Figure 16.
    we_did: We took these to mean Table 8 and Table 16.
    why: Table 7 holds Type I error rates, and there are only ten figures.

  - id: two_sigma
    kind: erratum
    title: The value given as one standard error is two standard errors
    where: Table 13, footnote
    paper_says: >-
      The standard error of a Type I error rate is 0.0097, and rates are flagged at twice the standard error from 5%.
    we_did: We compared the value with twice the binomial standard error of 2,000 replications.
    why: The table flags rates below 4% and above 6%, which is 0.0097 from 5% and not twice that.
    cells:
      - {item: text, row: "23"}
    rivals:
      one_sigma: one standard error

  - id: damaged_copy
    kind: erratum
    title: Our copy has lost captions, signs and part of Table 9
    where: Tables 1, 2, 7 to 11, 14 and 15
    paper_says: >-
      Our scan lacks several captions, the minus signs of Table 2 and part of Table 9. As far as we can tell, the thesis
      itself is not at fault.
    we_did: >-
      We identified the tables from the list of tables, and restored the signs of Table 2 from its note. Illegible
      values stay empty, even where another table repeats them.
    why: Each affected value has a note that says what happened to it.
