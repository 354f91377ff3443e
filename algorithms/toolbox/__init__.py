"""One file an algorithm: parameters in, problem, plan, layers out."""
