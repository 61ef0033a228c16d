entries:
  - id: points_from_the_workbooks
    kind: choice
    title: We compute the points of the figures from the authors' workbooks of results
    where: Figures 2 to 15
    paper_says: The figures show results averaged over the scenarios of each condition. They print no numbers.
    we_did: >-
      We took each point as the unweighted mean of the workbook's rates over its scenarios, and consistency as the mean
      of the ratios. The workbooks are the work of Delacre, Leys, Mora and Lakens.
    why: >-
      The text says that the figures average the results of each condition, and it refers to the workbook of Type I
      error rates for the details. So we compare our rates with the workbooks, not with the images.
    cells:
      - {item: "figure_*"}

  - id: distributions_from_the_scripts
    kind: choice
    title: The distributions are those of the authors' scripts
    where: Monte Carlo simulations, and the appendix
    paper_says: The text names the distributions without their parameters.
    we_did: >-
      We used the skewed normal distribution of Fernández and Steel with xi = 10 and its mirror image, the chi-square
      distribution with 2 degrees of freedom, and a mixed normal distribution in which a tenth of the values has four
      times the SD of the rest.
    why: >-
      The authors' scripts use these distributions. They give the two SDs of the mixture to four digits, and our ratio
      of exactly 4 differs from theirs only by that rounding.
    cells:
      - {quantity: [type_i_error, power, consistency]}
    excluding:
      - {distribution: normal}

  - id: expected_power
    kind: erratum
    title: The text bases expected power on equal variances, but the workbook on each group's own
    where: Statistical power, and the power workbook
    paper_says: Expected power is the power under normality and equal variances.
    what_fits: >-
      In the authors' workbook, the expected power of Welch's and the Brown-Forsythe test of means follows from the
      unequal SDs of each scenario.
    we_did: >-
      We followed the workbook, and used a noncentral F distribution with each test's noncentrality and degrees of
      freedom at the population variances. For comparison we also gave every group the pooled variance.
    why: >-
      The consistencies in the workbook are computed from these expected powers. The two versions are the same for the
      F-test, and wherever the SDs are equal.
    cells:
      - {quantity: consistency}
    rivals:
      expected_at_equal_variances: expected power at the pooled variance

  - id: eighth_configuration
    kind: choice
    title: We take the workbooks' eighth configuration to be a Laplace distribution whose scale is the nominal SD
    where: Monte Carlo simulations, and the workbooks
    paper_says: >-
      Seven configurations of distributions are described and plotted, but the stated totals of 2,560 and 1,280
      scenarios need eight.
    we_did: >-
      We added a Laplace (double exponential) distribution whose true SDs are the square root of 2 times the nominal
      ones, and kept the nominal SDs in its expected power. With equal means it is the same experiment as the other
      Laplace configuration, so we simulate that case once.
    why: >-
      Each workbook has an eighth sheet for a second Laplace distribution. Its Type I error rates cannot show the scale,
      but its powers do.
    in_supplement: true
    cells:
      - {distribution: double_exponential_wide}
    excluding:
      - {item: power_double_exponential_wide, groups: "2", procedure: F-test}
    rivals:
      wide_has_nominal_sd: power with the nominal SDs

  - id: wide_f_star_is_not_welch
    kind: unexplained
    title: In one workbook sheet, the Brown-Forsythe test of means differs from Welch's for two groups
    where: Workbook of Type I error rates, second Laplace sheet, two groups, first size up to 40, last SD up to 4
    paper_says: With two groups, the Brown-Forsythe test of means and Welch's test are identical.
    what_fits: Yuen's test of trimmed means fits these rates. It is welch_trimmed in reanova.simulate.
    we_did: >-
      We compared the values as they stand. No figure of the paper uses this sheet. In search of a cause we tried
      Student's test, four tests of trimmed means, four rank tests, and every other column of rates shifted by up to
      four rows.
    why: >-
      Most of these rates lie 0.1 or 0.2 percentage points below those of Welch's test beside them, which they must
      equal. Nothing that we tried fits them except Yuen's test.
    how_sure: >-
      The rates cannot be those of the Brown-Forsythe test of means, but the cause is a guess. Yuen's test fits with
      10%, 20% and 25% trimming alike, and no other value can confirm it.
    variants_tried: 116
    in_supplement: true
    cells:
      - item: type_i_error_double_exponential_wide
        groups: "2"
        procedure: F*-test
        first_size: ["20", "30", "40"]
        last_sd: ["1", "2", "4"]

  - id: wide_power_of_f_copied
    kind: misprint
    title: In one workbook sheet, some powers of the F-test repeat values from another column
    where: Workbook of power, second Laplace sheet, two groups, first size up to 40
    paper_says: The column holds the observed power of the F-test for two groups.
    what_fits: >-
      Each of these values is the power of the Brown-Forsythe test of means for three groups, from one row higher.
    we_did: We compared the values as they stand. No figure of the paper uses this sheet.
    why: >-
      The values are equal to the last digit: cell D6 repeats P5, D12 repeats P11, and so on. No other cell of the
      column repeats a value in this way.
    how_sure: So many exact matches cannot be chance. That they arose from a slip in copying is our inference.
    in_supplement: true
    cells:
      - {item: power_double_exponential_wide, groups: "2", procedure: F-test, first_size: ["20", "30", "40"], last_sd: ["1", "4"]}
    excluding:
      - {size_ratio: "1"}
      - {row: "1"}

  - id: wide_power_of_f
    kind: unexplained
    title: In one workbook sheet, some further powers of the F-test have no known source
    where: Workbook of power, second Laplace sheet, cells D4, D10, D26 and D42
    paper_says: The column holds the observed power of the F-test for two groups.
    what_fits: The Mann-Whitney test fits the three cells with equal group sizes. Nothing that we tried fits cell D4.
    we_did: >-
      We compared the values as they stand. No figure of the paper uses this sheet. In search of a cause we tried
      Student's test, four tests of trimmed means and four rank tests at both scales of the Laplace distribution, and
      every other column of powers shifted by up to four rows.
    why: >-
      The powers of Welch's and the Brown-Forsythe test of means in the same rows agree with ours, so the scenarios are
      the right ones.
    how_sure: >-
      The values are not the power of the F-test in these scenarios. The Mann-Whitney test may fit by chance, since we
      tried many variants and no other value can confirm it.
    variants_tried: 125
    in_supplement: true
    cells:
      - {item: power_double_exponential_wide, groups: "2", procedure: F-test, row: ["1", "7", "23", "39"]}
    rivals:
      wide_has_nominal_sd: power with the nominal SDs

  - id: captions_of_figures_12_to_14
    kind: erratum
    title: In the authors' manuscript, the images of Figures 12 to 14 are out of step with their captions
    where: Figures 12 to 14, and Statistical power
    paper_says: By their captions, Figures 12, 13 and 14 show cells f, h and e of Table 1.
    what_fits: >-
      The images show cells e, f and h. So the caption of Figure 12 belongs to the image of 13, that of 13 to 14, and
      that of 14 to 12.
    we_did: We followed the images.
    why: >-
      In cell e the Brown-Forsythe test of means has the most power, and in cell f the F-test. To check the order, hold
      our figures beside the authors' final submission at github.com/mdelacre/W-ANOVA. Our comparison with the cells
      that the captions name shows only how much those cells differ.
    how_sure: >-
      We saw this in the authors' final submission and in the thesis that reprints it, and the match of images to cells
      is model-labelled. We have not seen the journal's typeset version.
    cells:
      - {item: [figure_12, figure_13, figure_14]}
    rivals:
      cells_of_power_captions: the cells of Table 1 that the captions name

  - id: caption_of_figure_6
    kind: erratum
    title: In the authors' manuscript, the caption of Figure 6 has one wrong letter
    where: Figure 6
    paper_says: >-
      The caption rightly describes large SDs in the small groups, but names cells f and g of Table 1. The list of
      conditions in the text names f and h.
    what_fits: The figure shows cells f and h.
    we_did: We followed the list in the text.
    why: The figure is about unequal group sizes, and cell g has equal ones.
    how_sure: The paper's own Table 1 settles it. We have not seen the journal's typeset version.
    cells:
      - {item: figure_06}
    rivals:
      cells_of_figure_6_caption: cells f and g of Table 1

  - id: direction_of_the_skew
    kind: erratum
    title: The appendix and the scripts have the right- and left-skewed groups in opposite order
    where: Appendix
    paper_says: All groups but the last are left-skewed, and the last is right-skewed.
    what_fits: The authors' scripts have the reverse order, in which the last group is left-skewed.
    we_did: We followed the scripts.
    why: >-
      The two orders are mirror images, so only power tells them apart. The powers in the workbook fit the order of the
      scripts.
    cells:
      - {distribution: right_left_skewed, quantity: power}
    rivals:
      left_then_right: the order of the appendix

  - id: last_group_beside_chi_square
    kind: erratum
    title: The appendix calls one group both left- and right-skewed
    where: Appendix, the last configuration
    paper_says: >-
      In the last configuration, the last group is introduced as left-skewed and then described as right-skewed.
    what_fits: The last group is left-skewed.
    we_did: We simulated a left-skewed last group, and a right-skewed one for comparison.
    why: A right-skewed last group would repeat the configuration before it.
    cells:
      - {distribution: chi_square_left_skewed}
    rivals:
      last_group_right_skewed: a right-skewed last group

  - id: slips_of_the_text
    kind: erratum
    title: Our copy of the text has two slips of the pen
    where: Statistical power, and the third conclusion on the Type I error rate
    paper_says: >-
      The formula for consistency has a zero in its numerator, and the F-test is said to depend on the pairing of SDs
      with SDs.
    what_fits: The zero stands for the letter O, the observed power, and the pairing is that of group sizes with SDs.
    we_did: We used the corrected versions.
    why: >-
      The sentence before the formula speaks of observed power, and the results before the conclusion of the pairing of
      sizes with SDs.
