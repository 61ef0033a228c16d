entries:
  - id: points_from_the_workbooks
    kind: choice
    title: A figure's points are means of the authors' result workbooks
    where: Figures 2 to 15
    paper_says: The figures show averaged results, and no number is printed.
    we_did: >-
      Took each point as the unweighted mean over the scenarios of its cells, and consistency as the mean of the
      ratios. The workbooks are the work of Delacre, Leys, Mora and Lakens.
    why: Overlaid on the authors' images, these points fall on the markers.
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
    kind: choice
    title: Expected power uses each scenario's own SDs
    where: Statistical power
    paper_says: Expected power is said to assume normality and equal variances.
    we_did: Used a noncentral F, with each test's noncentrality and degrees of freedom at the population variances.
    why: That is the expected power which the workbook holds.
    cells:
      - {quantity: consistency}

  - id: eighth_configuration
    kind: choice
    title: The eighth configuration is a Laplace distribution whose scale is the nominal SD
    where: Monte Carlo simulations, and the workbooks
    paper_says: Seven configurations are counted, but the totals of 2,560 and 1,280 scenarios need eight.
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
    we_did: Compared the cells as they are. No figure uses this sheet.
    why: >-
      Most of these cells lie 0.001 or 0.002 below the W beside them, which they must equal. The column may hold
      another test here, such as Yuen's test of trimmed means, which this project does not simulate.
    in_supplement: true
    cells:
      - item: type_i_error_double_exponential_wide
        groups: "2"
        procedure: F*-test
        first_size: ["20", "30", "40"]
        last_sd: ["1", "2", "4"]

  - id: wide_power_of_f
    kind: unexplained
    title: In one workbook sheet, 21 powers of F belong to something else
    where: Power workbook, the wide Laplace sheet, k = 2, n up to 40
    paper_says: The column holds the observed power of F.
    we_did: Compared the cells as they are. No figure uses this sheet.
    why: >-
      They have a last SD of 4, or of 1 with unequal sizes. The columns of W and F* in the same rows agree, so the
      scenarios are the right ones, and neither scale of the Laplace distribution gives these values. The cause is unknown.
    in_supplement: true
    cells:
      - {item: power_double_exponential_wide, groups: "2", procedure: F-test, first_size: ["20", "30", "40"], last_sd: ["1", "4"]}
    excluding:
      - {last_sd: "1", size_ratio: "1"}
    rivals:
      wide_has_nominal_sd: power with the nominal SDs

  - id: captions_of_figures_12_to_14
    kind: erratum
    title: The images of Figures 12 to 14 are out of step with their captions
    where: Figures 12 to 14, and Statistical power
    paper_says: The three figures show the cells f, h and e.
    we_did: Followed the images, which show e, f and h.
    why: >-
      The caption of 12 fits the image of 13, that of 13 fits 14, and that of 14 fits 12. This is so in the authors'
      final submission and thesis; the journal's typeset version is unchecked.
    cells:
      - {item: [figure_12, figure_13, figure_14]}
    rivals:
      cells_of_power_captions: the cells that the captions name

  - id: caption_of_figure_6
    kind: erratum
    title: The caption of Figure 6 names cell g for h
    where: Figure 6
    paper_says: The figure shows the cells f and g.
    we_did: Followed the image, which shows f and h.
    why: The list of subconditions has f and h, and g has equal sizes.
    cells:
      - {item: figure_06}
    rivals:
      cells_of_figure_6_caption: the cells f and g

  - id: direction_of_the_skew
    kind: erratum
    title: The appendix reverses the right- and left-skewed groups
    where: Appendix
    paper_says: All groups but the last are left-skewed, and the last is right-skewed.
    we_did: Followed the scripts, which have the reverse.
    why: The two are mirror images, so only power tells them apart.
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
    title: Two slips of the text
    where: Statistical power, and the third conclusion on the Type I error rate
    paper_says: The formula for consistency has a zero for the letter O, and F is said to depend on the pairing of SDs with SDs.
    we_did: Read observed power, and the pairing of sizes with SDs.
    why: The surrounding sentences say so.
