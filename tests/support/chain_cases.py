"""Supply chains for tests and benchmarks."""
