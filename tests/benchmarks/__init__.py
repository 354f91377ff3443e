"""Benchmarks. Each public function named `bench_…` in this folder prints a Markdown table."""
