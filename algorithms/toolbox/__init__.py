"""One file an algorithm: parameters in, problem, plan, layers out.

The provider loads every module of this folder, so they import nothing heavy until they run.
"""
