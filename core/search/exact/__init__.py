"""CP-SAT: proofs on small plans, and large neighbourhoods on big ones. OR-Tools is slow to import."""
