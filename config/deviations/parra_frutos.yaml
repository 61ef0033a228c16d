entries:
  - id: noguchi_gel_steps
    kind: choice
    title: We take the Noguchi-Gel procedure to multiply by the root of 1 − 1/n, and to leave n − 1 scores
    where: Section 2.3
    paper_says: >-
      The data are multiplied by the root of 1 − 1/n, and the structural zero is removed. Section 1 divides by that
      root, and the size used afterwards is not stated.
    we_did: >-
      Multiplied, with the original n and no division on top. The two smallest scores of an even group become their
      sum. From then on the size is n − 1 everywhere.
    why: It is the text of section 2.3. The rivals are tried on Levene's test with normal data.
    cells:
      - {procedure: [L50(NG)e, W(NG)e, J(NG)e, BF(NG)e, AG(NG)e]}
    rivals:
      levene_noguchi_gel_divided: dividing by the root
      levene_hines_pair: the pair rotated as by Hines and O'Hara Hines

  - id: james_statistic
    kind: choice
    title: With an estimated critical value, we take James's statistic to be U itself
    where: Sections 2.1 and 2.2
    paper_says: Percentiles of the test statistic replace the critical value, which for James depends on the data.
    we_did: Compared U with its own percentile.
    why: The tables print one column J, and only U makes the two orders coincide.
    cells:
      - {procedure: J(NG)e}
    rivals:
      james_ratio_noguchi_gel: U over its second-order critical value

  - id: fresh_critical_values
    kind: choice
    title: We take each printed rate to have a critical value of its own
    where: Section 2.2
    paper_says: A critical value comes from 10,000 normal data sets. Whether it is reused is not stated.
    we_did: Put its noise into the error of each rate, and treated the rows of a printed mean as independent.
    why: The residuals of one test and size show no correlation across distributions.
    cells:
      - {item: [table_01, table_02]}

  - id: mixed_normal_null
    kind: choice
    title: Under the null, we give the outliers of the mixed normal a standard deviation of 3
    where: Section 3
    paper_says: >-
      Sigma is 3, but the common variance under the null is not stated. At a variance of 1, the formula for the
      outliers' variance would give plain normal data.
    we_did: Used a standard deviation of 3 in every group.
    why: Bartlett's test is printed as far too liberal, which it cannot be with normal data.
    cells:
      - {item: table_01, distribution: mixed_normal}
    rivals:
      plain_normal_null: plain normal data
      outlier_variance_3: outliers with a variance of 3

  - id: mixed_normal_alternatives
    kind: choice
    title: Under the alternatives, only the outliers of the mixed normal change
    where: Section 3
    paper_says: The outliers' variance is (sigma² − 0.95) / 0.05.
    we_did: Followed the formula, so that a group with variance 1 is plain normal.
    why: Only this gives the very low power that the paper reports.
    cells:
      - {item: table_02, distribution: mixed_normal}
    excluding:
      - {sizes: mean_large}
    rivals:
      whole_mixture_scaled: the null's mixture multiplied by sigma

  - id: mean_absolute_deviation
    kind: choice
    title: The mean absolute deviation is compared with its expectation in a run of 10,000
    where: Table 1
    paper_says: Each block closes with the mean distance of its rates from 0.05.
    we_did: Reproduced the value expected with the paper's own Monte Carlo noise.
    why: Noise inflates a mean distance. With normal data it is nothing but noise, and a longer run would give less.
    cells:
      - {sizes: mean_abs_deviation}

  - id: mean_of_large_samples
    kind: choice
    title: We take the mean power in large samples to cover the four large sizes and all three alternatives
    where: Table 2
    paper_says: A mean is printed, but not the rows behind it.
    we_did: Averaged all twelve settings that section 3 describes.
    why: The paper names no subset.
    cells:
      - {sizes: mean_large}

  - id: fourteen_sizes
    kind: choice
    title: The fourteen sets of sizes, the scrambled rows and the figures come from what survives
    where: Section 3, Table 2 and Figures 1 to 14
    paper_says: Our copy has lost the list of sizes and the figures, and has scrambled rows 119 to 158 of Table 2.
    we_did: >-
      Took the sizes from Table 1, placed the rows by their position and the printed column means, and inferred each
      figure's tests from its caption and section 4.
    why: No simulation decides a placement. The note of each doubtful cell gives its reason.

  - id: contamination_sd_plus_one
    kind: reading
    title: The powers with outliers fit better if the outliers' standard deviation was 1 more than stated
    where: Section 3, and the mixed normal block of Table 2
    paper_says: The outliers have the standard deviation sigma_C.
    we_did: Simulated 1 + sigma_C beside it.
    why: >-
      As described, Bartlett is printed too high throughout, and Levene and Brown-Forsythe too low. A common recipe
      writes the null's standard deviation as 1 + 2 × Bernoulli(0.05), and sigma_C in place of the 2 gives this.
      It is inferred from the fit alone: nearly all single cells agree without it, and the bias shows in the means.
    in_brief: We infer that the outliers' SD was 1 more than stated.
    cells:
      - {item: table_02, distribution: mixed_normal}
    excluding:
      - {sizes: mean_large}

  - id: large_mean_two_patterns
    kind: reading
    title: The mean power in large samples may leave out the variances 16:11:6:1
    where: Table 2
    paper_says: Three alternatives are studied.
    we_did: Averaged the four large sizes at 1:6:11:16 and 1:1:1:16 beside all twelve settings.
    why: The printed means of W, J and AG are a little too low for the whole set. Other subsets fit too, so this one is not identified.
    cells:
      - {sizes: mean_large}
    excluding:
      - {distribution: mixed_normal}

  - id: row_of_0.943
    kind: misprint
    title: In our copy, one row of Table 2 has 0.943 in all seven columns
    where: Table 2, mixed normal, mean of the large samples
    paper_says: Every test has a mean power of 0.943.
    we_did: Compared the seven cells as printed.
    why: >-
      Sections 4 and 5 say that power with outliers is always low, and seven tests would hardly tie. The first value
      fits Bartlett, and seems to have been copied along the row, in print or by the scan.
    in_brief: One row of our copy repeats a single value.
    cells:
      - {item: table_02, row: "90"}

  - id: chi_square_power_is_high
    kind: unexplained
    title: The printed powers for chi-square data lie slightly above ours
    where: Table 2, chi-square
    paper_says: The data are chi-square with 4 degrees of freedom, standardised.
    we_did: >-
      Simulated that. We also tried four other degrees of freedom, three other sets of variances, critical values from
      chi-square data, and three roundings of the factors that scale the groups.
    why: >-
      The shift is too small to show in single cells, but reaches the block's means. We checked the standardisation,
      and that Table 1 fits with the same distribution. Exchanging the doubtful cells of this scrambled part of the
      scan cannot move a printed mean. Rounding the factors sigma / root 8 to two decimals would remove the shift, as it
      makes the smallest variance 0.98. But no other cells can confirm that, so it may be a chance find.
    in_brief: The chi-square powers lie slightly above ours, unexplained.
    variants_tried: 11
    cells:
      - {item: table_02, distribution: chi_square4}
    excluding:
      - {sizes: mean_large}

  - id: james_formula
    kind: erratum
    title: In our copy, the formulas of James's and Welch's tests have four slips
    where: Section 2.1, equations 5 and 6
    paper_says: >-
      One term has 35 chi8 − 15 chi6, the product in equation 6 ends in k − 2s − 3, and a bracket closes too early.
      Welch's degrees of freedom just above have n with the index i − 1.
    we_did: Used + 15 chi6, k + 2s − 3, one bracket over both lines, and n − 1.
    why: >-
      The paper's own first-order formula needs k + 2s − 3, and only the plus sign gives the test its level with
      normal data. No table uses these critical values, and no printed value shows what Figures 2 and 3 used.

  - id: rubin_formula
    kind: erratum
    title: In our copy, Rubin's degrees of freedom have a square too many
    where: Section 2.1, the BFR test
    paper_says: The factor 1 − 2n/N is squared.
    we_did: Left it unsquared, as Hartung, Argaç and Makambi have it.
    why: Equal sizes and variances must give k − 1. With four groups the printed form gives 4.5. It affects only Figures 6 and 7.

  - id: approximate_ratios
    kind: choice
    title: The variance ratios follow the paper's approximation, which is rough at n = 4
    where: Section 1
    paper_says: The variance of the median is taken as pi / (2n), and kappa² as (2 / pi)(1 − 1/n).
    we_did: Reproduced the ratios from those formulas.
    why: They are stated as approximate. They overstate how unequal the variances of the scores are in a group of four.
    cells:
      - {item: text, group: "1"}

  - id: figure_letters
    kind: erratum
    title: The letter b differs between the figures of power, and one reference to a figure goes astray
    where: Section 4, and Figures 10, 13 and 14
    paper_says: b is 1:1:1:16 in Figure 10 and 16:11:6:1 in Figures 13 and 14. Figure 10 is cited for Type I errors.
    we_did: Kept each caption's letters.
    why: Figure 10 shows power.
