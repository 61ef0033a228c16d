entries:
  - id: box_scheffe_subsamples
    kind: choice
    title: We infer that Box-Scheffé subsamples have the root of the smallest group's size
    where: Method, and equation 33
    paper_says: The subsample size is not stated. The review of earlier work favours 3 for small groups and 4 to 6 for large ones.
    we_did: >-
      Rounded the root of the smallest n up. A remainder of two or more is a subsample of its own, a remainder of
      one joins the last, and log variances are weighted by their degrees of freedom.
    why: >-
      The rule was inferred from the four sets of sizes in Tables 11 and 12, so its fit there is no independent
      test, and the printed cells hardly test it at u = 1.5 and 2.
    cells:
      - {procedure: [Box-Scheffe, FW/BS, FF*/BS, T4]}
    rivals:
      subsamples_3_and_5: subsamples of 3 at N = 48 and of 5 at N = 144

  - id: bartlett_correction
    kind: choice
    title: We take Bartlett's statistic to be M / (1 + A)
    where: Equations 27 and 28
    paper_says: >-
      The review gives M for large samples and M / (1 + A) for small ones, and the Method does not say which was run.
      The formula for A is garbled in our copy.
    we_did: Used M / (1 + A) with Bartlett's own A.
    why: The thesis calls it the form for small samples.
    cells:
      - {procedure: [Bartlett, FW/B, FF*/B]}
    rivals:
      bartlett_uncorrected: the bare M

  - id: negative_box_andersen
    kind: choice
    title: We count a negative Box-Andersen statistic as not significant
    where: The paragraph after equation 29, and Method
    paper_says: The statistic is negative where c2 is below −2. What is then decided is not stated outright.
    we_did: Compared it with the upper tail as it is. The sums in c2 are unweighted even with unequal sizes, as printed.
    why: The thesis gives the negative values as the reason why the test loses power at c = 1.
    cells:
      - {procedure: [Box-Andersen, FW/BA, FF*/BA]}

  - id: jackknife_deletes_one
    kind: choice
    title: We take the jackknife to delete one observation at a time
    where: Equations 30 and 31
    paper_says: A group is divided into subgroups, of a size that the Method does not state.
    we_did: Used subgroups of one.
    why: That is the case for which the review reports Miller's good results.
    cells:
      - {procedure: [Jacknife, FW/JK, FF*/JK]}

  - id: plain_median_deviations
    kind: choice
    title: We take the Brown-Forsythe test of variances to use plain deviations from the median
    where: Method, and the summary for the variance tests
    paper_says: The review describes both the median and a trimmed mean, and the summary names the median.
    we_did: Used absolute deviations from the median, with no correction for size or for structural zeros.
    why: The thesis mentions no correction.
    cells:
      - {procedure: [Brown & Forsythe, FW/BF, FF*/BF]}

  - id: raw_data_compete_in_t4
    kind: choice
    title: We choose the transformation by the smallest Box-Scheffé statistic, significant or not
    where: Method, test B7
    paper_says: The choice is among the three transformations and no transformation. No test of significance is mentioned.
    we_did: Followed that, with the subsamples of the Box-Scheffé test.
    why: It is the plain sense of the text.
    cells:
      - {procedure: T4}
    rivals:
      anova_f_always_transformed: the raw data do not compete

  - id: smallest_imbalance
    kind: choice
    title: At N = 48 we take u = 1.5 to mean the sizes 10:11:13:14
    where: Tables 3, 6 and 17
    paper_says: Table 3 labels these sizes u = 1.4, and the tables of results have a row for u = 1.5.
    we_did: Took them to be the same.
    why: The Method calls the small imbalance 1.4 or 1.5.
    cells:
      - {item: [table_06, table_17], u: "1.5"}

  - id: means_at_equal_variances
    kind: choice
    title: With equal variances we let the means rise with the sizes where the two pairings agree
    where: Tables 8, 9 and 15
    paper_says: Rows are labelled by pairings with the variances, which mean nothing when those are equal.
    we_did: Kept the order of means and of sizes that the other rows of the block have.
    why: The discussion of power at small N uses these rows to study the pairing of means with sizes.
    cells:
      - {item: [table_08, table_09, table_15], c: "0.0", u: "3.0"}
    rivals:
      means_reversed: the means in the other order

  - id: variances_at_c_1
    kind: choice
    title: We infer that the most unequal variances are spaced as 0, 1, 2 and 9
    where: Table 1
    paper_says: The variances are printed, with their mean and coefficient of variation, but not their spacing.
    we_did: Derived them from that spacing, and the others from even spacing.
    why: The spacing is read off the table itself, so this row's agreement checks only its mean and c.
    cells:
      - {item: table_01, c: "1.0"}

  - id: extremes_are_single_draws
    kind: choice
    title: A printed extreme is judged against the distribution of that extreme
    where: Table 5, and the largest excesses in the prose
    paper_says: The lowest and highest values of one study are given.
    we_did: >-
      Reproduced the expected extreme in a study of the paper's size. For Table 5, z is the normal quantile of the
      printed value's place in the distribution of the extreme.
    why: An extreme depends on the size of the run, and the distribution of the highest c2 is far from normal.
    cells:
      - {procedure: [lowest c2, highest c2]}
      - {item: text, row: ["9", "10", "11"]}

  - id: excess_at_large_n
    kind: choice
    title: We take the largest excess of F* at N = 144 to refer to normal data
    where: Results, Type I errors of the means tests
    paper_says: The largest deviation of F* is now 3.35 points. No distribution is named.
    we_did: Took the normal columns of Table 7.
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
    we_did: Drew every u in Figures 2, 6, 7 and 10, and left c = 0 out of the averages of Figures 6 and 10.
    why: That covers whichever curves were drawn. The like averages in the prose match Table 15 only without c = 0.

  - id: box_andersen_form
    kind: reading
    title: Box-Andersen and combined M seem to use the corrected Bartlett statistic
    where: Equation 27, the paragraph after equation 29, and Method
    paper_says: >-
      Box and Andersen's statistic is Bartlett's M divided by 1 + c2 / 2, and equation 27 defines M without the
      correction A. The paragraph is scrambled in our copy, but the formula is legible.
    we_did: Used the bare M in both tests and in the procedures that start with them, and M / (1 + A) beside it.
    why: >-
      With the bare M the two tests reject too often at N = 48. The thesis also describes combined M as Bartlett's
      test where c2 is negative, and its Bartlett test fits the corrected form, so it may mean that form throughout.
    cells:
      - {procedure: [Box-Andersen, Combined M, FW/BA, FF*/BA, FW/CM, FF*/CM]}

  - id: bias_weighted_by_size
    kind: reading
    title: The table of bias coefficients seems to weight the variances by n, not n − 1
    where: Equations 3 and 4, and Table 4
    paper_says: The weighted mean variance has the weights n − 1.
    we_did: Computed b with the weights n beside it.
    why: Every value of the table misses with the stated weights, by little at small c and by most at c = 1.
    cells:
      - {procedure: b}
    in_brief: Two formulas seem to differ slightly from those stated.

  - id: mean_power_of_unequal_sizes
    kind: reading
    title: Two mean powers in the prose seem to leave out equal group sizes
    where: Results, summary for the variance tests
    paper_says: Power is averaged over all conditions with equal means.
    we_did: Averaged the 96 conditions with unequal sizes beside all 112.
    why: Both printed means are too low for the whole set. Other subsets might fit as well.
    cells:
      - {item: text, quantity: mean_power_equal_means}

  - id: contradicted_by_another_table
    kind: misprint
    title: Three rates are contradicted by other tables of the thesis
    where: Tables 6, 8 and 9
    paper_says: Table 17 repeats the F column of Table 6, and Tables 15 and 16 print means of pairs of cells of Tables 8 and 9.
    we_did: Compared the cells as printed.
    why: Each disagrees with its own repeat or mean, and that repeat or mean agrees with us. The slips may be the scan's.
    cells:
      - {item: table_06, row: "23", column: "1"}
      - {item: table_08, row: "58", column: "4"}
      - {item: table_09, row: "20", column: "5"}
    in_brief: Eight lone values look like misprints.

  - id: lone_rates
    kind: misprint
    title: Four rates are out of line with their printed neighbours
    where: Tables 8, 11, 12 and 15
    paper_says: Each is printed once.
    we_did: Compared the cells as printed.
    why: >-
      The same test agrees at the neighbouring values of c, and the printed tables set each apart. In Table 8, 48.20
      stands between 21.15 and 18.70. In Table 11, 98.25 exceeds the test's power with equal sizes, 94.60. In Table 12,
      60.30 is nearly twice the power with equal sizes. In Table 15, 69.33 stands among like procedures with 58.85 to
      61.33. The digits may be the scan's.
    cells:
      - {item: table_08, row: "58", column: "3"}
      - {item: table_11, row: "20", column: "4"}
      - {item: table_12, row: "22", column: "1"}
      - {item: table_15, row: "29", column: "14"}

  - id: one_bias_coefficient
    kind: misprint
    title: One bias coefficient fits neither weighting
    where: Table 4, u = 2, positive pairing, c = 0.2
    paper_says: b is .9397.
    we_did: Compared the cell as printed.
    why: >-
      The other 23 follow from one formula. So does 1.0692 for the reverse pairing, which fixes this value by
      symmetry. The digits may be the scan's.
    cells:
      - {item: table_04, row: "9"}

  - id: number_of_conditions
    kind: unexplained
    title: The thesis counts 193 and 772 conditions, where its design gives 158 and 632
    where: Method, and Figure 1
    paper_says: Figure 1 holds 193 combinations, and four times that makes 772.
    we_did: >-
      Counted the distinct conditions of the design. Then tried other ways to count: equal sizes, equal means or equal
      variances once for each pairing, repeats kept or dropped, and the conditions with equal means a second time.
    why: >-
      Figure 1 has 23 × 7 = 161 cells, of which three repeat another. Counting the conditions with equal means twice
      can give 193, as 161 + 32 or 158 + 35. But Tables 6 and 17 print the same rates for them, which speaks against a
      second run, and so many ways to count will reach some number by chance. No printed rate depends on the count.
    variants_tried: 240
    in_brief: It counts 193 and 772 conditions, where we find 158 and 632.
    cells:
      - {item: text, procedure: count}

  - id: pairings_exchanged
    kind: erratum
    title: The prose seems twice to exchange positive and negative pairing
    where: Results, power at small N with chi-square data
    paper_says: >-
      W averages about 35% when sizes and variances are paired negatively and about 15% when positively. The
      paragraph on F before it likewise gives the larger gain to positive pairing.
    we_did: Reproduced the two rough figures under the labels of the tables, and under those of the prose as a rival.
    why: Tables 8 and 15 show both the other way round.
    cells:
      - {item: text, row: ["12", "13"]}
    rivals:
      labels_of_the_prose: the pairings as the prose names them

  - id: cross_references
    kind: erratum
    title: Two cross-references go astray
    where: Results, power at small N, and power of the sequential procedures
    paper_says: Power is said to be in Table 7, and in Figure 16.
    we_did: Read Table 8 and Table 16.
    why: Table 7 holds Type I errors, and there are only ten figures.

  - id: two_sigma
    kind: erratum
    title: The standard error of .0097 is two standard errors
    where: Table 13, footnote
    paper_says: The value is called sigma_p, and rates are flagged at twice sigma_p from 5%.
    we_did: Reproduced twice the binomial standard error of 2,000 data sets.
    why: That is what gives the table's flags at 4% and 6%.
    cells:
      - {item: text, row: "23"}
    rivals:
      one_sigma: one standard error

  - id: damaged_copy
    kind: erratum
    title: Our copy has lost captions, signs and part of Table 9
    where: Tables 1, 2, 7 to 11, 14 and 15
    paper_says: Nothing is wrong in the thesis, as far as we can tell.
    we_did: >-
      Identified the tables from the list of tables, and restored the signs of Table 2 from its note. Illegible
      cells stay empty, even where another table repeats them.
    why: The note of each cell says what happened to it.
