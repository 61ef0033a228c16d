center: trimmed_mean
critical_values: size_adjusted
draws: values
published:
  file: third.csv
  replications: 10000
  unit: percent
  heads: {"W*": welch_trimmed}
  design: {distribution: "chi_square({df})", sizes: "{n1}:{n2}", sds: "1:{SD ratio}", means: "0:{Shift}"}
