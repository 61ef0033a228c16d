# Usage: Rscript oneway_loop.R REPLICATIONS SIZE SIZE ...
arguments <- as.integer(commandArgs(trailingOnly = TRUE))
sizes <- arguments[-1]
group <- factor(rep(seq_along(sizes), sizes))
set.seed(1)
time <- system.time(
  p <- replicate(arguments[1], {
    y <- rnorm(length(group))
    c(oneway.test(y ~ group, var.equal = TRUE)$p.value, oneway.test(y ~ group)$p.value)
  })
)
cat(time[["user.self"]] + time[["sys.self"]], rowMeans(p < 0.05))
