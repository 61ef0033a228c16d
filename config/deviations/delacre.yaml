entries:
  - id: points_from_the_workbooks
    kind: choice
    title: We take a figure's points to be means of the authors' result workbooks
    where: Figures 2 to 15
    paper_says: The figures show averaged results, and no number is printed.
    we_did: >-
      Took each point as the unweighted mean over the scenarios of its cells, and consistency as the mean of the
      ratios. The workbooks are the work of Delacre, Leys, Mora and Lakens.
    why: >-
      The text says that the figures average the results of each subcondition. So the audit compares our rates with
      the workbooks, and not with the images, which this project does not hold.
    in_brief: The figures print no numbers, so we compare with means of the authors' workbooks.
    cells:
      - {item: "figure_*"}

  - id: distributions_from_the_scripts
    kind: choice
    title: The distributions are those of the authors' scripts
    where: Monte Carlo simulations, and the appendix
    paper_says: The chapter names the shapes without their parameters.
    we_did: >-
      Used the skewed normal of Fernández and Steel with xi = 10 and its mirror image, chi-square with 2 degrees of
      freedom, and a mixed normal in which a tenth of the values has four times the SD of the rest.
    why: The scripts give the mixture's SDs to four digits, and our ratio of exactly 4 differs from theirs only in that rounding.
    cells:
      - {quantity: [type_i_error, power, consistency]}
    excluding:
      - {distribution: normal}

  - id: expected_power
    kind: erratum
    title: The text has expected power assume equal variances, but the workbook uses each group's own
    where: Statistical power, and the power workbook
    paper_says: >-
      In the text, expected power assumes normality and equal variances. In the workbook, that of W and F* follows
      from the unequal SDs of each scenario.
    we_did: >-
      Followed the workbook: a noncentral F, with each test's noncentrality and degrees of freedom at the population
      variances. The rival gives every group the pooled variance.
    why: The workbook's consistencies rest on it. The two versions are the same for F, and wherever the SDs are equal.
    cells:
      - {quantity: consistency}
    rivals:
      expected_at_equal_variances: expected power at the pooled variance

  - id: eighth_configuration
    kind: choice
    title: We take the workbooks' eighth configuration to be a Laplace distribution whose scale is the nominal SD
    where: Monte Carlo simulations, and the workbooks
    paper_says: Seven configurations are described and plotted, but the totals of 2,560 and 1,280 scenarios need eight.
    we_did: >-
      Made its true SDs the root of 2 times the nominal ones, and kept the nominal ones in its expected power. With
      equal means it is the same experiment as the other Laplace configuration, and we run that once.
    why: The workbooks have such a sheet. Its Type I errors cannot show the scale, but its power does.
    in_supplement: true
    cells:
      - {distribution: double_exponential_wide}
    excluding:
      - {item: power_double_exponential_wide, groups: "2", procedure: F-test}
    rivals:
      wide_has_nominal_sd: power with the nominal SDs

  - id: wide_f_star_is_not_welch
    kind: unexplained
    title: In one workbook sheet, F* for two groups differs from W
    where: Type I error workbook, the wide Laplace sheet, k = 2, n up to 40, last SD up to 4
    paper_says: With two groups F* and W are identical.
    we_did: >-
      Compared the cells as they are; no figure uses this sheet. We tried Student's test, four tests of trimmed means,
      four rank tests, and every other column of rates shifted by up to four rows.
    why: >-
      Most of these cells lie 0.001 or 0.002 below the W beside them, which they must equal. Yuen's test of trimmed
      means, which is welch_trimmed in reanova.simulate, fits them, and nothing else that we tried. But it fits with 10%, 20% and 25% trimming alike, and no other
      cell can confirm it.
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
    title: In one workbook sheet, 17 powers of F repeat a value from another column
    where: Power workbook, the wide Laplace sheet, k = 2, n up to 40
    paper_says: The column holds the observed power of F for two groups.
    we_did: Compared the cells as they are. No figure uses this sheet.
    why: >-
      Each equals, to the last digit, the power of F* for three groups one row higher: D6 repeats P5, D12 repeats P11,
      and so on. No other cell of the column does. It looks like a slip in copying.
    in_supplement: true
    cells:
      - {item: power_double_exponential_wide, groups: "2", procedure: F-test, first_size: ["20", "30", "40"], last_sd: ["1", "4"]}
    excluding:
      - {size_ratio: "1"}
      - {row: "1"}

  - id: wide_power_of_f
    kind: unexplained
    title: In one workbook sheet, four more powers of F fit no F-test
    where: Power workbook, the wide Laplace sheet, cells D4, D10, D26 and D42
    paper_says: The column holds the observed power of F for two groups.
    we_did: >-
      Compared the cells as they are; no figure uses this sheet. We tried Student's test, four tests of trimmed means
      and four rank tests at both scales of the Laplace distribution, and every other column of powers shifted by up
      to four rows.
    why: >-
      The columns of W and F* in the same rows agree, so the scenarios are the right ones. The Mann-Whitney test fits
      the three cells with equal sizes, but no other cell can confirm that. No cause was found for the first.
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
    paper_says: The three figures show the cells f, h and e.
    we_did: Followed the images, which show e, f and h.
    why: >-
      The caption of 12 fits the image of 13, that of 13 fits 14, and that of 14 fits 12. This is so in the authors'
      final submission and thesis; the journal's typeset version is unchecked. The match is model-labelled, and the
      rival shows only how far the cells differ. To check it, hold our figures beside the final submission at
      github.com/mdelacre/W-ANOVA: F* has the most power in cell e, and F in cell f.
    in_brief: >-
      In the authors' manuscript four captions, those of Figures 6 and 12 to 14, name other conditions than are
      plotted; we have not seen the journal's version.
    cells:
      - {item: [figure_12, figure_13, figure_14]}
    rivals:
      cells_of_power_captions: the cells that the captions name

  - id: caption_of_figure_6
    kind: erratum
    title: In the authors' manuscript, the caption of Figure 6 names cell g for h
    where: Figure 6
    paper_says: The caption names the cells f and g, and the list of subconditions f and h.
    we_did: Followed the list.
    why: The figure is on unequal sizes, and g has equal ones. The journal's typeset version is unchecked.
    cells:
      - {item: figure_06}
    rivals:
      cells_of_figure_6_caption: the cells f and g

  - id: direction_of_the_skew
    kind: erratum
    title: The appendix and the scripts have the right- and left-skewed groups in opposite order
    where: Appendix
    paper_says: In the appendix all groups but the last are left-skewed, and the last is right-skewed. The scripts have the reverse.
    we_did: Followed the scripts.
    why: The two are mirror images, so only power tells them apart. The workbook's powers fit the scripts.
    cells:
      - {distribution: right_left_skewed, quantity: power}
    rivals:
      left_then_right: the order of the appendix

  - id: last_group_beside_chi_square
    kind: erratum
    title: The appendix calls one group both left- and right-skewed
    where: Appendix, the last configuration
    paper_says: The last group is introduced as left-skewed and then described as right-skewed.
    we_did: Made it left-skewed.
    why: Right-skewed would repeat the configuration before it.
    cells:
      - {distribution: chi_square_left_skewed}
    rivals:
      last_group_right_skewed: a right-skewed last group

  - id: slips_of_the_text
    kind: erratum
    title: Our copy of the text has two slips of the pen
    where: Statistical power, and the third conclusion on the Type I error rate
    paper_says: The formula for consistency has a zero for the letter O, and F is said to depend on the pairing of SDs with SDs.
    we_did: Read observed power, and the pairing of sizes with SDs.
    why: The surrounding sentences say so.
