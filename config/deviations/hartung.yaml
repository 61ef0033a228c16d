entries:
  - id: line_order
    kind: choice
    title: The first line of each pair is the size-adjusted power
    where: Tables IX to XX
    paper_says: >-
      Each design has a line of size-adjusted power and a line of unadjusted power, the latter in italics. Our scan has
      lost the italics in all but two cells.
    we_did: We took the first line of each design as size-adjusted and the second as unadjusted.
    why: >-
      Both surviving italics stand in second lines. Only the first lines give the same power for the three tests that
      share a statistic (B, B* and F*), as size-adjusted power must.
    cells: &power
      - {measure: [power_adjusted, power_unadjusted]}
    rivals:
      lines_swapped: the unadjusted power in the first line

  - id: null_sample_size
    kind: choice
    title: We take each simulated critical value to rest on 10,000 replications
    where: Section 3
    paper_says: >-
      Power is size-adjusted with simulated critical values. The number of replications behind them is not stated.
    we_did: >-
      We assumed the 10,000 replications that the paper uses elsewhere, with the same sizes, variances and distribution.
      The Monte Carlo error of the critical value enters both the paper's standard error and ours.
    why: >-
      The error of the critical value is usually larger than the binomial error of the power, so it cannot be left out.
      The two alternatives that we compare change only the paper's standard error.
    cells: &adjusted
      - {measure: power_adjusted}
    rivals:
      null_sample_100000: 100,000 replications behind each critical value
      no_critical_value_noise: no error in the critical values

  - id: adjustment_cuts_the_statistic
    kind: choice
    title: Size adjustment uses a critical value of the statistic, not of the p-value
    where: Sections 3 and 4
    paper_says: >-
      Simulated critical values bring all tests to the same level. Whether they apply to the statistic or to its p-value
      is not stated.
    we_did: >-
      We compared each statistic with its own simulated 95% quantile. For the Asiribo-Gurland test (F*) the statistic is
      F divided by c-hat, which equals the statistic of the Brown-Forsythe test of means (B).
    why: >-
      Section 4 says that the Brown-Forsythe test of means, Mehrotra's and the Asiribo-Gurland test then have the same
      power, and the tables print them equal. Their p-values differ, so adjusting the p-value could not give that
      result.
    cells: *adjusted

  - id: control_parameter
    kind: choice
    title: The adjusted Welch test uses phi = (n + 2) / (n + 1)
    where: Section 2 (vii) and section 3
    paper_says: >-
      Section 2 allows a range for phi, the factor by which the adjusted Welch test divides its weights. Section 3
      reports good experience with (n + 2) / (n + 1), where n is the size of the group.
    we_did: We used that value in the weights and in the degrees of freedom, also in the example.
    why: The paper names no other value for its simulation.
    cells:
      - {procedure: "W*"}
    rivals:
      phi_mild: phi = (n + 1) / n
      phi_unbiased: the unbiased phi = (n − 1) / (n − 3)

  - id: example_is_normal
    kind: choice
    title: We take the example's Type I error rates to come from normal data
    where: Section 5
    paper_says: >-
      The Type I error rates were simulated at the example's sizes and variances. Neither the distribution nor the
      number of replications is stated.
    we_did: We used normal data, and assumed that the paper used its usual 10,000 replications.
    why: Section 5 assumes that the observations are approximately normal.
    cells:
      - {item: example_levels}

  - id: f_star_repeats_f
    kind: misprint
    title: A power of the Asiribo-Gurland test in Table XVI repeats that of the F-test
    where: Table XVI, pattern B, equal variances, unadjusted
    paper_says: The power of the Asiribo-Gurland test (F*) is 78.6%, and that of Mehrotra's test (B*) is 71.5%.
    what_fits: >-
      The power of the Asiribo-Gurland test should be 71.5% too. The printed 78.6% is that of the F-test in the same
      line.
    we_did: >-
      We compared the value as printed, and left it out when testing the paper's conclusions on its printed values.
    why: The paper's appendix proves that the two tests are identical when the group sizes are equal, as they are here.
    how_sure: The two values cannot both be right. We cannot tell whether the slip is the paper's or arose in our scan.
    cells:
      - {item: table_16, row: "6", column: "6"}

  - id: f_and_b_differ_in_the_last_digit
    kind: misprint
    title: Two powers in Table XII differ by 0.1 points where they must be equal
    where: Table XII, pattern B, unequal variances, adjusted
    paper_says: >-
      The size-adjusted power of the F-test is 29.2%, and that of the Brown-Forsythe test of means, Mehrotra's and the
      Asiribo-Gurland test is 29.1%.
    what_fits: All four powers should be the same, presumably 29.1%.
    we_did: >-
      We compared the value as printed, and left it out when testing the paper's conclusions on its printed values.
    why: With equal group sizes the four statistics coincide, and so must their size-adjusted powers.
    how_sure: >-
      The difference may come from rounding or from our scan. It is far below the Monte Carlo error and changes nothing.
    cells:
      - {item: table_12, row: "7", column: "1"}

  - id: group_mean_sums_to_k
    kind: erratum
    title: The formula for a group's mean sums to the number of groups
    where: Section 2 (i)
    paper_says: The mean of group i is a sum over j from 1 to K, the number of groups, divided by the size of the group.
    what_fits: The sum runs to the size of the group.
    we_did: We used the ordinary mean of each group.
    why: The same section defines the group's variance with a sum over all its observations.

  - id: power_for_nine_groups
    kind: erratum
    title: The text announces power for three and six groups, but the tables have nine too
    where: Section 3
    paper_says: Type I error rates were simulated for 3, 6 and 9 groups, and power for 3 and 6 groups.
    we_did: We reproduced all twelve tables of power.
    why: Tables XI, XIV, XVII and XX print power for nine groups.

  - id: power_headed_alpha
    kind: erratum
    title: The tables of power carry the column head of the Type I error rate
    where: Tables IX to XX
    paper_says: The columns are headed alpha-hat, the symbol for the estimated Type I error rate.
    we_did: We treated the values as power.
    why: The captions say that the tables hold power, and name unequal means.

  - id: table_numbers_reused
    kind: erratum
    title: Two table numbers are used twice, and one reference points to the wrong table
    where: Sections 4 and 5
    paper_says: >-
      The example's two tables are numbered XV and XVI, like two tables of power. The example's Type I error rates are
      said to be in Table XVII.
    we_did: We named the example's three items example_data, example_tests and example_levels.
    why: Table XVII holds power. The example's Type I error rates appear only in the text of section 5.
