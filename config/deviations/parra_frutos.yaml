entries:
  - id: noguchi_gel_steps
    kind: choice
    title: We take the Noguchi-Gel procedure to multiply by √(1 − 1/n), and to leave n − 1 values
    where: Section 2.3
    paper_says: >-
      The data are multiplied by √(1 − 1/n), and the structural zero, a deviation from the median that is zero by
      construction, is removed. Section 1 divides by that root instead, and the group size used afterwards is not
      stated.
    we_did: >-
      We multiplied, using the original n, and did not also divide. In a group of even size, the two smallest deviations
      are replaced by their sum. From then on the size is n − 1 everywhere.
    why: This follows the text of section 2.3. We also tried two other versions, on Levene's test with normal data.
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
    we_did: We compared James's statistic U with its own simulated percentile.
    why: The tables print one column for James's test, and only U makes its first-order and second-order forms coincide.
    cells:
      - {procedure: J(NG)e}
    rivals:
      james_ratio_noguchi_gel: U over its second-order critical value

  - id: fresh_critical_values
    kind: choice
    title: We take each printed rate to have a critical value of its own
    where: Section 2.2
    paper_says: A critical value comes from 10,000 normal data sets. Whether it is reused is not stated.
    we_did: >-
      We added the critical value's Monte Carlo error to that of each rate, and treated the rates in a printed mean as
      independent.
    why: >-
      For one test and one set of sizes, the differences between the printed rates and ours show no correlation across
      distributions.
    cells:
      - {item: [table_01, table_02]}

  - id: mixed_normal_null
    kind: choice
    title: With equal variances, we give the outliers of the mixed normal a standard deviation of 3
    where: Section 3
    paper_says: >-
      Sigma is 3, but the groups' common variance under the null hypothesis is not stated. At a variance of 1, the
      formula for the outliers' variance would give plain normal data.
    we_did: We gave the outliers a standard deviation of 3 in every group.
    why: Bartlett's test is printed as far too liberal, which it cannot be with normal data.
    cells:
      - {item: table_01, distribution: mixed_normal}
    rivals:
      plain_normal_null: plain normal data
      outlier_variance_3: outliers with a variance of 3

  - id: mixed_normal_alternatives
    kind: choice
    title: With unequal variances, only the outliers of the mixed normal change
    where: Section 3
    paper_says: In a group with variance sigma², the outliers have the variance (sigma² − 0.95) / 0.05.
    we_did: We followed the formula, so that a group with variance 1 is plain normal.
    why: This gives the very low power that the paper reports, and scaling the whole mixture does not.
    cells:
      - {item: table_02, distribution: mixed_normal}
    excluding:
      - {sizes: mean_large}
    rivals:
      whole_mixture_scaled: the null's mixture multiplied by sigma

  - id: mean_absolute_deviation
    kind: choice
    title: We compare each mean distance from 5% with what 10,000 replications would give
    where: Table 1
    paper_says: Each block of Table 1 closes with the mean distance of its Type I error rates from 0.05.
    we_did: We reproduced the value that is expected with the paper's own Monte Carlo error.
    why: Noise inflates a mean distance. With normal data it is nothing but noise, and a longer run would give less.
    cells:
      - {sizes: mean_abs_deviation}

  - id: mean_of_large_samples
    kind: choice
    title: We take the mean power in large samples to cover the four large sizes and all three alternatives
    where: Table 2
    paper_says: Table 2 prints a mean power for large samples, but not the rates behind it.
    we_did: We averaged all twelve conditions that section 3 describes.
    why: The paper names no subset.
    cells:
      - {sizes: mean_large}

  - id: fourteen_sizes
    kind: choice
    title: We rebuilt the list of sizes, part of Table 2 and the figures from what survives in our copy
    where: Section 3, Table 2 and Figures 1 to 14
    paper_says: Our copy has lost the list of sizes and the figures, and has scrambled rows 119 to 158 of Table 2.
    we_did: >-
      We took the sizes from Table 1, placed the rows by their position and the printed column means, and inferred each
      figure's tests from its caption and section 4.
    why: >-
      No simulated value was used to place a printed one. Each doubtful value has a note that gives the reason for its
      place.

  - id: contamination_sd_plus_one
    kind: reading
    title: The powers with outliers fit better if the outliers' standard deviation was 1 more than stated
    where: Section 3, and the mixed normal block of Table 2
    paper_says: >-
      In the mixed normal, 5% of the values are outliers with the standard deviation sigma_C, which is chosen to give
      each group its variance.
    what_fits: The printed powers fit outliers with the standard deviation 1 + sigma_C.
    we_did: We simulated the outliers with both standard deviations.
    why: >-
      As described, the printed powers of Bartlett's test are slightly above ours, and those of Levene's test and the
      Brown-Forsythe test of means on deviations slightly below. A common recipe writes a standard deviation of 1 or 3
      as 1 + 2 × Bernoulli(0.05), and sigma_C in place of the 2 gives 1 + sigma_C.
    how_sure: >-
      Moderately sure. We inferred this from the fit alone. Nearly all single powers agree without it, and the
      difference shows only in the means.
    cells:
      - {item: table_02, distribution: mixed_normal}
    excluding:
      - {sizes: mean_large}

  - id: large_mean_two_patterns
    kind: reading
    title: The mean power in large samples may leave out the variances 16:11:6:1
    where: Table 2
    paper_says: The study has three patterns of unequal variances, and Table 2 prints one mean power for large samples.
    what_fits: The printed means fit the two patterns 1:6:11:16 and 1:1:1:16 alone.
    we_did: We averaged the four large sets of sizes over all three patterns, and over those two.
    why: >-
      With all three patterns, the printed means of Welch's, James's and the Alexander-Govern test are a little below
      ours.
    how_sure: Unsure, since other subsets of the conditions fit too. No conclusion depends on it.
    cells:
      - {sizes: mean_large}
    excluding:
      - {distribution: mixed_normal}

  - id: row_of_0.943
    kind: misprint
    title: In our copy, one row of Table 2 repeats the value 0.943 in every column
    where: Table 2, mixed normal, mean of the large samples
    paper_says: With outliers, every test has a mean power of 0.943 in large samples.
    what_fits: >-
      The value fits Bartlett's test, in the first column, and seems to have been copied along the row. The other tests
      have far less power.
    we_did: >-
      We kept the row as printed, count the other tests' values as deviating, and leave the row out when we judge the
      conclusions.
    why: >-
      Sections 4 and 5 say that power with outliers is always low, and seven tests would hardly tie to three decimals.
    how_sure: Very sure that the row is wrong. We cannot tell whether the slip is in the paper or in our scan.
    cells:
      - {item: table_02, row: "90"}

  - id: chi_square_power_is_high
    kind: unexplained
    title: The printed powers for chi-square data lie slightly above ours
    where: Table 2, chi-square
    paper_says: The data are chi-square with 4 degrees of freedom, standardised.
    what_fits: >-
      Part of the difference is our own Monte Carlo error, which does not average out, since our scenarios share their
      draws. The rest fits if the factors sigma / √8 that scale the groups were rounded to two decimals, which makes
      the smallest variance 0.98.
    we_did: >-
      We simulated the stated design. We also tried four other degrees of freedom, three other sets of variances,
      critical values from chi-square data, and three roundings of the factors that scale the groups.
    why: >-
      The difference is too small to show in single powers, but shows in their means. With the default seed and the
      seeds 1 to 8, at 100,000 replications each, it runs from 0.11 to 0.62 percentage points and averages 0.37. With
      the rounding it averages 0.09. We checked the standardisation, and that Table 1 fits with the same distribution.
      This part of our scan is scrambled, but exchanging its doubtful values cannot move a printed mean.
    how_sure: The rounding is a guess. No other printed value can confirm it, so it may fit by chance.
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
    we_did: We used + 15 chi6, k + 2s − 3, one bracket over both lines, and n − 1.
    why: >-
      The paper's own first-order formula needs k + 2s − 3, and only the plus sign gives the test its level with
      normal data. No table uses these critical values, and no printed value shows what Figures 2 and 3 used.

  - id: rubin_formula
    kind: erratum
    title: In our copy, Rubin's degrees of freedom have a square too many
    where: Section 2.1, the BFR test
    paper_says: The factor 1 − 2n/N is squared.
    we_did: We left the factor unsquared, as Hartung, Argaç and Makambi have it.
    why: >-
      With k groups of equal size and variance, the degrees of freedom must be k − 1. With four groups the printed form
      gives 4.5. This affects only Figures 6 and 7.

  - id: approximate_ratios
    kind: choice
    title: The variance ratios follow the paper's approximation, which is rough at n = 4
    where: Section 1
    paper_says: The variance of the median is taken as pi / (2n), and kappa² as (2 / pi)(1 − 1/n).
    we_did: We computed the ratios of variances from those two formulas.
    why: >-
      The paper presents the formulas as approximate. They overstate how unequal the variances of the deviations from
      the median are when a group has four observations.
    cells:
      - {item: text, group: "1"}

  - id: figure_letters
    kind: erratum
    title: The letter b differs between the figures of power, and one reference points to the wrong figure
    where: Section 4, and Figures 10, 13 and 14
    paper_says: >-
      The letter b stands for the variances 1:1:1:16 in Figure 10, and for 16:11:6:1 in Figures 13 and 14. Section 4
      cites Figure 10 for Type I error rates.
    we_did: We followed each caption's own letters.
    why: The captions define the letters separately, and that of Figure 10 says that it shows power.
