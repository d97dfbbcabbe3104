"""Training on the job by teaching-learning optimisation (Lu and Chen 2021), and what the paper compares it with."""

from core.methods.teaching.classroom import hmotlbo
from core.methods.teaching.genetic import nsga2
from core.methods.teaching.policies import least_cost, most_learning

__all__ = ["hmotlbo", "least_cost", "most_learning", "nsga2"]
