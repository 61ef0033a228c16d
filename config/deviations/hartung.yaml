entries:
  - id: line_order
    kind: choice
    title: The first line of each pair is the size-adjusted power
    where: Tables IX to XX
    paper_says: Unadjusted power is set in italics, which our copy has lost in all but two cells.
    we_did: Took the first line of each design as adjusted and the second as unadjusted.
    why: Both surviving italics stand in second lines, and only first lines print B, B* and F* equal.
    cells: &power
      - {measure: [power_adjusted, power_unadjusted]}
    rivals:
      lines_swapped: the lines the other way round

  - id: null_sample_size
    kind: choice
    title: A simulated critical value rests on 10,000 null data sets
    where: Section 3
    paper_says: Power is adjusted with simulated critical values, from a number of runs that is not stated.
    we_did: >-
      Assumed the 10,000 runs of every other constellation, with the same design and distribution, and put the
      noise of the critical value into the paper's standard error and into ours.
    why: That noise is usually larger than the binomial error. The rivals change the paper's error only.
    cells: &adjusted
      - {measure: power_adjusted}
    rivals:
      null_sample_100000: 100,000 null data sets
      no_critical_value_noise: the binomial error alone

  - id: adjustment_cuts_the_statistic
    kind: choice
    title: Size adjustment cuts the statistic, not the p-value
    where: Sections 3 and 4
    paper_says: The tests are brought to the same level, but not by which quantity.
    we_did: Compared each statistic with its own simulated 95% point. That of F* is F divided by c-hat, which equals B.
    why: >-
      Section 4 says that B, B* and F* then have the same power, and the tables print them equal. Their p-values
      differ, so a cut of the p-value could not give that.
    cells: *adjusted

  - id: control_parameter
    kind: choice
    title: The adjusted Welch test uses phi = (n + 2) / (n + 1)
    where: Section 2 (vii) and section 3
    paper_says: Section 2 leaves phi open within a range. Section 3 reports good experience with this value.
    we_did: Used it in the weights and in the degrees of freedom, also in the example.
    why: It is the only value that the paper names for the simulation.
    cells:
      - {procedure: "W*"}
    rivals:
      phi_mild: phi = (n + 1) / n
      phi_unbiased: the unbiased phi = (n − 1) / (n − 3)

  - id: example_is_normal
    kind: choice
    title: The example's levels come from normal data
    where: Section 5
    paper_says: The levels were simulated at the example's sizes and variances. No distribution is named.
    we_did: Used normal data, and took the paper's run to be 10,000.
    why: The section assumes that the observations are approximately normal.
    cells:
      - {item: example_levels}

  - id: f_star_repeats_f
    kind: misprint
    title: An F* in Table XVI repeats the F of its line
    in_brief: One power in Table XVI looks like a misprint, perhaps of our scan.
    where: Table XVI, pattern B, equal variances, unadjusted
    paper_says: F* is 78.6 and B* is 71.5.
    we_did: Compared the cell as printed.
    why: >-
      With equal sizes the appendix proves F* and B* to be one test, so the two must be equal. The printed value
      is that of F in the same line. The slip may be the scan's.
    cells:
      - {item: table_16, row: "6", column: "6"}

  - id: f_and_b_differ_in_the_last_digit
    kind: misprint
    title: F and B differ by 0.1 where they must be equal
    where: Table XII, pattern B, unequal variances, adjusted
    paper_says: F is 29.2, while B, B* and F* are 29.1.
    we_did: Compared the cells as printed.
    why: With equal sizes the four statistics coincide. The digit may be the scan's, or come from rounding.
    cells:
      - {item: table_12, row: "7", column: "1"}

  - id: group_mean_sums_to_k
    kind: erratum
    title: The sum in a group's mean runs to K
    where: Section 2 (i)
    paper_says: The mean of group i is a sum over j from 1 to K.
    we_did: Summed over the group's own observations.
    why: Nothing else is a mean.

  - id: power_for_nine_groups
    kind: erratum
    title: Power is announced for K = 3 and 6 only
    where: Section 3
    paper_says: Levels were obtained for K = 3, 6 and 9, and power for K = 3 and 6.
    we_did: Reproduced all twelve tables of power.
    why: Tables XI, XIV, XVII and XX print power for K = 9.

  - id: power_headed_alpha
    kind: erratum
    title: The power tables are headed alpha-hat
    where: Tables IX to XX
    paper_says: The columns carry the head of the tables of levels.
    we_did: Kept the head, and read the values as power.
    why: The captions say power.

  - id: table_numbers_reused
    kind: erratum
    title: Two table numbers are used twice, and one reference goes astray
    where: Sections 4 and 5
    paper_says: The example's tables are numbered XV and XVI again, and its levels are said to be in Table XVII.
    we_did: Named the items example_data, example_tests and example_levels.
    why: Tables XV to XVII hold power. The example's levels stand only in the prose.
