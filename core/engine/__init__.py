"""Plan to arrays to schedule: the kernels that place tasks, and lower bounds."""
