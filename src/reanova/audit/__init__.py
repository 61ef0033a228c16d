"""Published against reproduced: errors, verdicts, the register and the claims. It knows no particular paper."""
