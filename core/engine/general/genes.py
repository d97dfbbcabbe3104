"""A task's gene: one number that says how to place it, beyond its turn in the list."""

# How the crew is chosen, in the lowest two bits.
THRIFTY, QUICK, QUICKEST, ANYONE = range(4)
STYLE = 3
# Call nobody in on the first shift that the task could start in.
HOLD = 4
# Use interruptions to fill gaps.
SPLIT = 8
# Do not start unless the work can end in that shift, or the piece is a long one.
WHOLE = 16
# Do not stop at all.
UNBROKEN = 32
# The bits from here up seed a shuffle of the people's prices; 0 leaves them as they are.
NOISE_SHIFT = 8
