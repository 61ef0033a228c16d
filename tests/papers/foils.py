"""The foil of each conclusion that rates can decide, by its paper and its id."""

from foiling import Foil, exchanged, fixed, inverted, scaled

from reanova.papers.clinch.design import AS_DESCRIBED, MEAN_TESTS, TRANSFORMED, WITH_F_STAR, WITH_WELCH

F_STAR = "brown_forsythe_means"
W_FOR_F_STAR = exchanged("welch", "brown_forsythe_means")
EXACT_AFTER_PRETEST = fixed(0.05, *(AS_DESCRIBED[head] for head in WITH_WELCH | WITH_F_STAR))
RISING_MEANS_HALVED = Foil(lambda outcome, true: true(outcome) * (0.5 if outcome.scenario.means[0] < 0 else 1))
ROBUST_TESTS_EXCHANGED = exchanged("box_scheffe", "levene_median")
WELCH_AS_F, HALVED_WELCH = exchanged("welch", "anova_f"), scaled(0.5, "welch")
HALVED_WITH_A_SMALL_SD = Foil(lambda x, true: true(x) / 2 if x.scenario.variances[-1] == 1 else true(x))
FALLING_WITH_MORE_GROUPS = Foil(lambda x, true: 1 / len(x.scenario.sizes))
NO_POWER_WITH_NORMAL_DATA = Foil(lambda x, true: 0.05 if "normal" in x.scenario.distributions else true(x))
LIBERAL_WHEN_BALANCED = Foil(lambda x, true: 0.5 if len(set(x.scenario.sizes)) == 1 else true(x))
LIBERAL_MP = fixed(0.6, "mp")
WORSE_WITH_TWO = Foil(lambda outcome, true: 0.6 if len(outcome.scenario.sizes) == 2 else true(outcome))
WORSE_WHEN_LARGE = Foil(lambda outcome, true: 0.6 if min(outcome.scenario.sizes) > 12 else true(outcome))
WEAK_MP = scaled(0.1, "mp")
NOMINAL, TRIPLED = fixed(0.05), scaled(3)

CLINCH = {
    "f_star_is_best_overall": scaled(2, F_STAR),
    "only_f_star_is_reliable": scaled(2, F_STAR),
    "f_star_varies_least": exchanged("welch", F_STAR),
    "f_star_is_no_worse_at_the_most_unequal_variances": scaled(2, F_STAR),
    "f_star_is_near_a_priori_power": scaled(0.4, F_STAR),
    "welch_is_no_better_where_f_star_falls_short": scaled(0.4, F_STAR),
    "f_star_falls_far_short_only_at_the_most_unequal_variances": scaled(0.4, F_STAR),
    "welch_for_normal_f_star_for_skewed": scaled(4, "welch"),
    "welch_fails_with_skewed_data": fixed(0.01, "welch"),
    "f_star_is_acceptable_with_normal_data": scaled(2, "brown_forsythe_means"),
    "f_follows_the_pairing": inverted("anova_f"),
    "welch_holds_its_level": exchanged("welch", "anova_f"),
    "f_star_is_slightly_liberal": scaled(3, "brown_forsythe_means"),
    "skewness_inflates_welch": scaled(0.4, "welch"),
    "f_star_is_preferred_under_negative_pairing": exchanged("brown_forsythe_means", "anova_f"),
    "larger_n_helps_welch_not_f_star": Foil(
        lambda outcome, true: 0.5 if sum(outcome.scenario.sizes) == 144 else true(outcome)
    ),
    "f_star_excess_at_large_n": scaled(2, "brown_forsythe_means"),
    "no_transformation_improves_on_f": fixed(0.05, *TRANSFORMED.values()),
    "chosen_transformation_rejects_less": scaled(1.5, TRANSFORMED["T4"]),
    "welch_is_most_powerful_with_normal_data": W_FOR_F_STAR,
    "f_star_invariably_has_less_power": W_FOR_F_STAR,
    "f_star_usually_has_less_power": scaled(0.3, "welch"),
    "means_hardly_matter_with_normal_data": Foil(
        lambda outcome, true: true(outcome) * (0.5 if len(set(outcome.scenario.means)) == 2 else 1)
    ),
    "normal_power_with_equal_sizes_or_variances": inverted(),
    "power_of_f_follows_the_pairing": exchanged("anova_f", "welch"),
    "pairing_reverses_for_w_and_f_star": inverted(),
    "pretesting_is_never_much_better": EXACT_AFTER_PRETEST,
    "pretesting_is_usually_worse": fixed(0.5, "welch", "brown_forsythe_means"),
    "pretest_wins_only_under_positive_pairing": fixed(0.5, *MEAN_TESTS.values()),
    "pretesting_costs_power_where_it_helps": scaled(0.5, "welch", "brown_forsythe_means"),
    "welch_alone_is_best_with_normal_data": scaled(2, "welch"),
    "best_control_with_skewed_data": scaled(5, "brown_forsythe_means"),
    "box_andersen_is_the_pretest_under_positive_pairing": scaled(2, AS_DESCRIBED["FW/BA"]),
    "sequential_procedures_move_from_f_to_the_alternative": fixed(0.5, "anova_f"),
    "bartlett_is_the_best_pretest_with_normal_data": scaled(2, "welch_after_bartlett", "brown_forsythe_after_bartlett"),
    "recommended_procedures_keep_their_power": scaled(
        0.5, "brown_forsythe_after_jackknife", "welch_after_levene_median"
    ),
    "welch_is_preferred_with_skewed_data": scaled(0.3, "welch"),
    "mean_pairing_matters_with_skewed_data": inverted(),
    "pairing_of_means_with_sizes": inverted(),
    "mean_powers_in_the_prose": inverted(),
    "gains_in_the_prose": inverted(),
    "size_inequality_triples_the_pairing_effect": inverted(),
    "mean_pairing_reverses_at_large_n": RISING_MEANS_HALVED,
    "three_way_interaction_of_f": Foil(lambda outcome, true: 0.5 if outcome.scenario.means[0] < 0 else true(outcome)),
    "size_pairing_effect_fades": RISING_MEANS_HALVED,
    "brown_forsythe_is_more_powerful_overall": ROBUST_TESTS_EXCHANGED,
    "sizes_do_not_affect_variance_tests": Foil(
        lambda outcome, true: true(outcome) * (1 if len(set(outcome.scenario.sizes)) == 1 else 0.3)
    ),
    "only_two_variance_tests_are_robust": fixed(0.3, "box_scheffe"),
    "bartlett_and_box_andersen_are_liberal": fixed(0.05, "bartlett"),
    "combined_m_rejects_less_than_its_parts": inverted(),
    "ranking_with_normal_data": inverted(),
    "negative_pairing_helps_variance_tests": inverted(),
    "pairing_decides_between_the_robust_tests": ROBUST_TESTS_EXCHANGED,
    "box_andersen_power_with_skewed_data": scaled(0.5, AS_DESCRIBED["Box-Andersen"]),
    "jackknife_power_with_skewed_data": scaled(0.5, "jackknife"),
}
DELACRE = {
    "welch_is_nearer_to_what_is_expected": WELCH_AS_F,
    "welch_is_less_consistent_with_normal_data": HALVED_WELCH,
    "welch_is_less_consistent_with_other_shapes": WELCH_AS_F,
    "tests_hardly_differ_in_consistency": HALVED_WELCH,
    "consistency_of_welch_follows_that_pairing": HALVED_WELCH,
    "a_small_sd_in_the_raised_group_aids_consistency": HALVED_WITH_A_SMALL_SD,
    "f_is_far_too_liberal_under_negative_pairing": WELCH_AS_F,
    "equal_sds_leave_all_tests_robust": scaled(2, "welch"),
    "welch_strays_more_with_other_shapes": fixed(0.5, "welch"),
    "welch_controls_best_with_normal_data": WELCH_AS_F,
    "welch_generally_controls_best": WELCH_AS_F,
    "more_groups_are_more_liberal": FALLING_WITH_MORE_GROUPS,
    "large_samples_cure_shape_not_variances": fixed(0, "anova_f"),
    "shape_tilts_welch": HALVED_WELCH,
    "welch_is_nearest_in_figures_4_and_5": WELCH_AS_F,
    "unequal_sds_do_not_affect_welch": WELCH_AS_F,
    "f_star_is_nearer_under_negative_pairing": scaled(2, "brown_forsythe_means"),
    "skew_matters_more_under_negative_pairing": inverted("welch"),
    "welch_loses_a_little_with_normal_data": HALVED_WELCH,
    "welch_gains_with_other_shapes": HALVED_WELCH,
    "welch_follows_the_pairing_of_sds_with_means": WELCH_AS_F,
    "welch_ignores_the_pairing_of_sizes": WELCH_AS_F,
    "f_and_f_star_match_with_equal_sizes": scaled(0.5, "anova_f"),
    "f_against_f_star_follows_the_pairing": exchanged("anova_f", "brown_forsythe_means"),
    "unequal_sds_act_alike_for_every_shape": NO_POWER_WITH_NORMAL_DATA,
    "a_small_sd_in_the_raised_group_helps": inverted(),
    "welch_gains_considerably": WELCH_AS_F,
    "welch_matches_f_with_equal_variances": HALVED_WELCH,
    "welch_loses_very_little_power": scaled(0.1, "welch"),
    "balance_helps_welch": LIBERAL_WHEN_BALANCED,
    "sizes_that_welch_needs_under_skew": fixed(0.05, "welch"),
    "w_and_f_star_coincide_for_two_groups": WELCH_AS_F,
    "james_and_alexander_govern_resemble_welch": HALVED_WELCH,
}
HARTUNG = {
    "w_and_b_mostly_replace_f": fixed(0.3, "welch"),
    "b_star_generally_keeps_its_level": scaled(3, "mehrotra"),
    "adjusted_welch_suits_many_small_groups": fixed(0.3, "welch_adjusted"),
    "b_star_is_never_too_liberal": exchanged("mehrotra", "welch"),
    "only_b_star_is_never_too_liberal": exchanged("mehrotra", "brown_forsythe_means"),
    "adjusted_welch_suits_normal_data": exchanged("welch_adjusted", "welch"),
    "w_b_and_w_star_are_acceptable_overall": fixed(0.3, "welch_adjusted"),
    "b_suits_small_groups_especially": Foil(
        lambda outcome, true: 0.3 if 5 in outcome.scenario.sizes else true(outcome)
    ),
    "cochran_is_always_liberal": fixed(0, "cochran"),
    "f_follows_the_pairing": inverted("anova_f"),
    "more_groups_lower_b_star_and_f_star": exchanged("mehrotra", "cochran"),
    "more_groups_lower_them_most_in_small_samples": inverted(),
    "b_star_and_f_star_may_get_conservative": fixed(0.1, "mehrotra"),
    "more_groups_mostly_raise_the_others": FALLING_WITH_MORE_GROUPS,
    "skewness_matters_less_to_f": inverted("anova_f"),
    "no_test_is_always_acceptable_under_skew": fixed(0.05),
    "only_cochran_rejects_in_the_example": Foil(
        exact=lambda description, value: 2 * value if description.endswith("statistic") else value
    ),
    "no_test_dominates": Foil(lambda outcome, true: float(outcome.procedure == "anova_f")),
    "equal_statistics_have_equal_power": scaled(0.8, "mehrotra"),
    "weighted_tests_hardly_differ": scaled(0.7, "cochran"),
    "f_leads_with_equal_variances": exchanged("anova_f", "welch"),
    "f_leads_more_with_unequal_sizes": scaled(0.5, "welch"),
    "weighted_tests_lead_with_equal_sizes": inverted(),
    "weighted_tests_lead_at_spaced_means": inverted(),
    "pairing_decides_at_one_mean_apart": inverted(),
}
MENDES = {
    "mp_keeps_its_level_best": LIBERAL_MP,
    "mp_keeps_its_level_best_with_unequal_sizes": LIBERAL_MP,
    "mp_is_superior_especially_beyond_chi_square": LIBERAL_MP,
    "mp_is_closest_under_each_distribution": LIBERAL_MP,
    "mp_is_least_affected_by_k": LIBERAL_MP,
    "more_groups_hurt_bartlett_and_levene": WORSE_WITH_TWO,
    "larger_groups_help_all_but_bartlett": inverted(),
    "larger_groups_help_mp": WORSE_WHEN_LARGE,
    "chi_square_is_the_hardest": fixed(0),
    "chi_square_affects_mp_least": LIBERAL_MP,
    "each_test_has_its_best_distribution": inverted(),
    "mp_is_most_powerful_overall": WEAK_MP,
    "mp_leads_especially_at_high_ratios": WEAK_MP,
    "power_grows_with_ratio_and_size": inverted(),
    "bartlett_leads_at_mild_ratios": scaled(0.1, "bartlett"),
    "mp_leads_at_one_to_four": WEAK_MP,
    "no_test_reaches_70_at_mild_ratios": fixed(0.9, "bartlett"),
    "sufficient_sizes_for_two_groups": scaled(0.5),
    "sufficient_sizes_for_three_groups": scaled(0.5),
    "sufficient_sizes_for_levene": scaled(0.5),
    "bartlett_trades_level_for_power": inverted(),
    "mp_is_the_best_compromise": LIBERAL_MP,
    "mp_leads_under_inverse_pairing": WEAK_MP,
    "mp_is_near_bartlett_with_unequal_sizes": WEAK_MP,
}
PARRA_FRUTOS = {
    "heteroscedastic_tests_beat_levene": fixed(0.5, "welch_noguchi_gel"),
    "brown_forsythe_beats_levene": fixed(0.5, "brown_forsythe_noguchi_gel"),
    "group_b_with_both_refinements": TRIPLED,
    "group_a_tolerates_moderate_skew": TRIPLED,
    "brown_forsythe_is_slightly_less_powerful": inverted(),
    "only_brown_forsythe_keeps_the_narrow_band": TRIPLED,
    "levene_may_be_liberal": fixed(0),
    "both_refinements_improve_the_tests": fixed(0.5, "welch_noguchi_gel"),
    "removing_structural_zeros_improves_the_tests": fixed(
        0.5, "levene_noguchi_gel", "brown_forsythe_noguchi_gel", "mehrotra_noguchi_gel"
    ),
    "outliers_leave_little_power": inverted(),
    "tests_agree_in_large_samples": scaled(0.5, "welch_noguchi_gel"),
    "bartlett_is_best_with_normal_data": scaled(0.5, "bartlett"),
    "bartlett_is_not_robust": NOMINAL,
    "kurtosis_adjustment_helps": TRIPLED,
    "large_samples_give_high_power": NOMINAL,
    "group_a_with_keyes_levy": NOMINAL,
    "group_a_with_noguchi_gel": fixed(0.5, "welch_keyes_levy"),
    "group_a_with_estimated_critical_values": TRIPLED,
    "group_b_with_keyes_levy": NOMINAL,
    "one_refinement_is_not_enough_for_group_b": fixed(0.5),
    "brown_forsythe_keeps_its_level_better": scaled(3, "brown_forsythe_noguchi_gel"),
    "levene_leads_under_negative_pairing": exchanged("levene_noguchi_gel", "brown_forsythe_noguchi_gel"),
}
FOILS = {"clinch": CLINCH, "delacre": DELACRE, "hartung": HARTUNG, "mendes": MENDES, "parra_frutos": PARRA_FRUTOS}
