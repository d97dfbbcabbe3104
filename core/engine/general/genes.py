"""A task's gene: one number that says how to place it, beyond its turn in the list."""

# How the crew is chosen, in the lowest two bits.
# Those least missed elsewhere; the fastest who are free; wait for the fastest of all; the cheapest who are free.
THRIFTY, QUICK, QUICKEST, CHEAP = range(4)
STYLE = 3
# Call nobody in on the first shift that the task could start in.
HOLD = 4
# Use interruptions to fill gaps.
SPLIT = 8
# Do not start unless the work can end in that shift, or the piece is a long one.
WHOLE = 16
# Do not stop at all.
UNBROKEN = 32
# Before calling anyone in, look for a time when people on duty are free.
PACK = 64
# Leave the place that the task had before a replan.
MOVE = 128
# Three bits: wait for a crew that costs little more than the least possible. 0 never waits; 7 allows nothing more.
PATIENCE_SHIFT = 8
PATIENCE = 7 << PATIENCE_SHIFT
# The bits from here up seed a shuffle of the people's prices; 0 leaves them as they are.
NOISE_SHIFT = 11
