"""Why a task starts when it does.

Each answer rests on a trial: the task placed earlier, with everything else where it is. The reasons are exactly the
rules that the trial breaks, so with all of them removed the checker accepts it, and with any one left it does not.
"""
